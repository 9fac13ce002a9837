// All that the entries export, as one namespace. A namespace of an entry itself would be built in the file that every program loads.
export * from '../../entries/core.js'
export * from '../../entries/json-schema.js'
export * from '../../entries/select.js'
export * from '../../entries/transform.js'
export * from '../../entries/validate.js'
