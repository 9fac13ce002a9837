export interface ImportOptions {
  /** Other documents that a `$ref` or a `$schema` may name: by URI, or in a list by their `$id`. */
  schemas?: Record<string, unknown> | readonly unknown[]
  /**
   * Checks `format`. With `known`, a format that has no command is ignored. With `true` it is a `SpecError`,
   * unless a map gives a spec for it.
   */
  formats?: boolean | 'known' | Record<string, unknown>
  /** Fills in the `default` of a missing property. */
  defaults?: boolean
}

export interface OpenApiOptions extends ImportOptions {
  /** A request need not have a required `readOnly` property, nor a response a `writeOnly` one. */
  direction?: 'request' | 'response'
}
