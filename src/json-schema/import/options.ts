export interface ImportOptions {
  /** Other documents that a `$ref` may name: by URI, or in a list by their `$id`. */
  schemas?: Record<string, unknown> | readonly unknown[]
  /** Checks `format`. A map gives specs for more formats. One with no spec is then a `SpecError`. */
  formats?: boolean | Record<string, unknown>
  /** Fills in the `default` of a missing property. */
  defaults?: boolean
}
