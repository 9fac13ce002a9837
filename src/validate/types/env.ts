import type { Table } from '../../core/protocol.js'
import type { Brought } from '../../types/known-commands.js'
import type { ValueAt } from '../../types/value-at.js'

/** What stays the same through a spec, or through one `$DEFS`. */
export interface Env<Entries = unknown, Root = unknown, Defs = unknown, Inside = unknown, Shallow = unknown> {
  entries: Entries
  root: Root
  defs: Defs
  /** The name of the definition being expanded. */
  inside: Inside
  /** With `true`, a map or a list is just an object, so that asking about a recursive spec ends. */
  shallow: Shallow
}

export type WithDefs<E extends Env, Defs> = Env<
  E['entries'],
  E['root'],
  Defs & Omit<E['defs'], keyof Defs>,
  E['inside'],
  E['shallow']
>

export type Entering<E extends Env, Name> = Env<E['entries'], E['root'], E['defs'], Name, E['shallow']>

export type Shallowly<E extends Env> = Env<E['entries'], E['root'], E['defs'], E['inside'], true>

export type RootEnv<Spec, Commands> = Env<(Commands & Table)[number] | Brought<Spec>, Spec, unknown, never>

/** Inside a nested validator or a `$ROOT`, which has names of its own. */
export type Rooted<E extends Env, Spec, Commands = []> = Env<
  E['entries'] | (Commands & Table)[number] | Brought<Spec>,
  Spec,
  unknown,
  never,
  E['shallow']
>

/** What a `$REF` names. */
export type Named<E extends Env, Name> = Name extends keyof E['defs'] ? E['defs'][Name] : ValueAt<E['root'], Name>

export type Last<List> = List extends readonly [...unknown[], infer Item] ? Item : never

export type Tail<List> = List extends readonly [unknown, ...infer Rest] ? Rest : []

/** The commands that take one argument and an optional inner spec. */
export type StepCommand<E extends Env> =
  | `$${'GT' | 'GTE' | 'LT' | 'LTE' | 'EQ' | 'NE' | 'IN' | 'NIN' | 'EXISTS' | 'MOD' | 'LEN' | 'RANGE' | 'LIKE' | 'MULTIPLE'}`
  | `$${'AND' | 'OR' | 'NOR' | 'NOT' | 'SOME' | 'EVERY' | 'AT' | 'TEST' | 'ASYNC' | 'FILE' | 'UNIQUEBY'}`
  | `$${'FORMATDATE' | 'FORMATNUMBER' | 'FROMEPOCH' | 'TRIMCHARS' | 'ENSURE' | 'PARSEINT' | 'INSTANCEOF' | 'AWAIT'}`
  | MapRuleName
  | `$${'PARSEDATE' | 'PARSENUMBER' | 'SPLIT' | 'JOIN' | 'REPLACE' | 'SLICE' | 'ROUND' | 'CLAMP'}`
  | Extract<E['entries'], { name: string; list: unknown }>['name']

export type MapRuleName = '$NEEDS' | '$ONEKEY' | '$SOMEKEY' | '$KEYS'

/** The inner spec of such a command, if it has one. */
export type InnerOf<Spec extends readonly unknown[], Name> = Spec['length'] extends (
  Name extends '$REPLACE' | '$SLICE' ? 4 : 3
)
  ? Last<Spec>
  : never
