import type { Description, JsonSchema, TypeName } from '../core/description.js'
import type { Command, Site } from '../core/protocol.js'
import type { CodeForms, Condition } from './code/plan.js'
import type { Exported, Exporter } from './exporter.js'
import type { Coercion, Layout } from './layout.js'
import type { Part } from './part.js'

/** A check as the tools list it: a command's name and its argument. */
export type Constraint = [name: string, argument: unknown]

/** A description as the library reads it. A plugin's has the fields of `Description`, and a built-in's may have more. */
export interface FullDescription extends Layout, Omit<Description, 'role' | 'parameters' | 'gives'> {
  gives?: TypeName | TypeName[]
  /** Where `$COERCE` does not simply convert text to the type that the command takes. */
  coerces?: Coercion | false

  // For the tools
  /** A check that asks for its type and nothing more. */
  isType?: boolean
  /** A wrapper that changes no value other than a missing one or null, and hides no fault. */
  isTransparent?: boolean
  /** A wrapper whose value is left out of the output. */
  omits?: boolean
  /** An intersection that is meant for checks, which the tools list one by one. */
  holdsChecks?: boolean
  /** What a check's argument is, which tells whether one use of it implies another. */
  argumentIs?: 'bounds' | 'allowed' | 'refused'
  /** Takes all its arguments as one list, and so has no inner spec. */
  isVariadic?: boolean
  /** The same check in the words of a more general one. */
  asConstraint?(argument: unknown): Constraint | undefined

  /** Its first argument is a path, or holds one: to the items to work on, inside each item, or from the value with wildcards. */
  pathTo?: 'source' | 'itemField' | 'field'
  /** Its first argument is a name, and its second the spec of the items that get it. */
  declaresName?: boolean
  /** A wrapper that lets a missing value or null pass its spec by. */
  letsThrough?: 'missing' | 'null'

  // For the JSON Schema export, where `jsonSchema` cannot say it
  /** The schema of a check whose argument holds specs or queries. */
  exportArgument?(exporter: Exporter, argument: Part): JsonSchema | undefined
  /** The schema of the whole list that the command heads. */
  exportList?(exporter: Exporter, part: Part): Exported
  /** The keywords for the keys that a map does not name, when the command stands for those. */
  exportOthers?(exporter: Exporter, part: Part, names: string[]): JsonSchema
  /** All that a converter changes: white space at the ends of text, or its case. */
  changesOnly?: 'space' | 'case'
  /** In a query it means something else than `jsonSchema` says. */
  differsInQuery?: boolean

  // For the generator, which otherwise links the command's own step
  /** It runs other fields out of their turn, which needs the steps of the maps around it. */
  readsSiblings?: boolean
  /** The codes of its issues, besides its name and `type`. */
  reports?: string[]
  /** It follows data to any depth, and so may have no verdict. */
  followsData?: boolean
  /** A check that looks at the value as it came, besides the result of its inner spec. */
  readsInput?: boolean
  /** It looks at the key of its value. */
  readsKey?: boolean
  /** With another field as its argument, it passes just when that holds an equal value. */
  passesIfSame?: boolean
  /** A check as source text. It gives nothing for an argument that it cannot write. */
  condition?(argument: unknown, site: Site): Condition | false
  /** Pieces of text that change the facts of its issue. */
  marks?: string[]
  code?: CodeForms
}

export interface BuiltIn extends FullDescription {
  command: Command
  usage: string
}

export type Describe = (command: Command) => FullDescription | undefined

/** Goes by the command itself and not by its name, so that a replaced built-in is not taken for the original. */
export const describer = (builtIns: readonly BuiltIn[]): Describe => {
  const known = new Map(builtIns.map((description) => [description.command, description]))
  return (command) => known.get(command) ?? command['~description']
}

export const isBuiltIn = (description?: FullDescription): description is BuiltIn =>
  !!description && 'command' in description
