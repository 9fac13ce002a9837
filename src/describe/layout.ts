import type { Description, TypeName } from '../core/description.js'

/** What a command does with the value at its position, and with the specs among its arguments. */
export type Role =
  | Description['role']
  /** A wrapper that reaches all that is inside its spec, so a part that is taken out must keep it. */
  | 'context'
  /** A context in which paths count from its value. */
  | 'root'
  /** A check of a map's keys. It looks at the input. */
  | 'rule'
  /** One of its specs accepts the value. */
  | 'union'
  /** A field of the value picks one of its specs. */
  | 'tagged'
  /** All its specs accept the value. */
  | 'intersection'
  /** Each of its specs works on the result of the one before. */
  | 'pipe'
  /** Its spec is for the items of a list, or for the keys that a map does not name. */
  | 'items'
  /** It lets a map have keys that it does not name. */
  | 'open'
  | 'reference'
  | 'other'

/** The kind of an argument. The last kind of a command also covers any further arguments. */
export type Parameter =
  | NonNullable<Description['parameters']>[number]
  | 'queries'
  /** A list of specs, a map of specs, and a map of specs that a reference can name. */
  | 'specList'
  | 'specMap'
  | 'definitions'
  /** A literal that stands in for the value. */
  | 'fallback'
  /** Annotations, such as `readOnly`. */
  | 'notes'
  /** A list of the map's keys, and a map of such lists by key. */
  | 'keys'
  | 'keysByKey'
  /** A function of the user's, which tools must not run. */
  | 'callback'
  | 'class'

/** The part of a description that the spec helpers need. */
export interface Layout {
  role: Role
  parameters?: readonly Parameter[]
}

/** What `$COERCE` converts text to: a type, the rows of a form, nothing for a blank, or a value like those that the command was given. */
export type Coercion = TypeName | 'rows' | 'missing' | 'argument' | 'bounds' | 'options' | 'otherOptions' | 'arguments'

export const parameterAt = ({ parameters = [] }: Layout, index: number): Parameter | undefined =>
  parameters[Math.min(index, parameters.length) - 1]

/** Whether a command list ends with the one spec that describes the same value as the whole list. */
export const endsWithInnerSpec = ({ role, parameters = [] }: Layout, list: unknown[]): boolean =>
  list.length === parameters.length + 1 && parameters.at(-1) === 'spec' && role !== 'items' && role !== 'other'
