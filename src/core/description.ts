/** A JSON Schema, as an object. */
export type JsonSchema = Record<string, unknown>

export type Draft = 'draft-2020-12' | 'draft-07'

/** One schema for all uses of a command, or a function of its arguments that may give nothing. */
export type SchemaMapping =
  JsonSchema | ((args: unknown[], options: { target: Draft; io: 'input' | 'output' }) => JsonSchema | undefined)

export type TypeName =
  | 'string'
  | 'number'
  | 'integer'
  | 'decimal'
  | 'bigint'
  | 'boolean'
  | 'date'
  | 'list'
  | 'map'
  | 'null'
  | 'function'
  | 'instance'

/** What a command says about itself, for the spec helpers, `$COERCE`, the tools and the JSON Schema export. */
export interface Description {
  /** A check tests a value, and a converter changes it. A wrapper stands around one spec for the same value. */
  role: 'check' | 'converter' | 'wrapper'
  /** What follows it in a list: a literal `value`, a `query` or a `spec`. An inner spec comes last, and may be left out. */
  parameters?: readonly ('value' | 'query' | 'spec')[]
  /** The type that a check or a converter works on. `$COERCE` converts text to it. */
  takes?: TypeName
  /** The type that a converter gives. */
  gives?: TypeName
  /** How to write it. */
  usage?: string
  /** Without it, a wrapper is exported as its inner spec, and the output of a converter as the type that it gives. */
  jsonSchema?: SchemaMapping
}
