// What generated code calls. It is published as `structlet/runtime` for built modules, and is no API for people.
export { compile } from '../core/compile.js'
export { TransformError } from '../core/errors.js'
export { report } from '../core/report.js'
export { read, readField, write } from '../core/values/access.js'
export { isMap } from '../core/values/guards.js'
export { kindOf } from '../core/values/kind-of.js'
export { toText } from '../core/values/to-text.js'
export { lengthOf } from '../checks/length-of.js'
export { selectOperation } from '../checks/query.js'
export { transformOperation } from '../transform/operation.js'
export { validateOperation } from '../validate/operation.js'
export { byPath, failure } from '../validate/result.js'
export { unexpectedKeys } from '../validate/unexpected-keys.js'

export { isSameAs, partsOfCheck, reportAt, tryStep } from './calls.js'

export { firstThatAccepts } from '../validate/choice.js'
