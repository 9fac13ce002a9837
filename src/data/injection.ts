import type { Options, Table } from '../core/protocol.js'
import type { Loose } from '../types/loose.js'

/** The modes in which a custom command is called: as a key, before and after its value, or as a value. */
export const M_KEYPRE = 1
export const M_KEYPOST = 2
export const M_VAL = 4
export const MODENAME: Loose = { 1: 'key:pre', 2: 'key:post', 4: 'val' }

/** A custom command in struct's style. `value` is the function itself, and `ref` its name. */
export type Injector = (inj: Injection, value: Loose, ref: string, store: Loose) => Loose

/** What a custom command, `modify` or `handler` knows about its position. */
export interface Injection {
  mode: number
  /** The reference is the whole string. */
  full: boolean
  key: string
  /** The spec at this position. */
  val: Loose
  /** The output's map or list that holds this position. Parts that have not run yet still hold their spec. */
  parent: Loose
  /** The keys from `$TOP` to here, in the output. */
  path: string[]
  /** The parent of each key of `path`. */
  nodes: Loose[]
  /** The data at the position of `parent`. */
  dparent: Loose
  dpath: string[]
  meta: Record<string, Loose>
  /** A message pushed here becomes an issue. */
  errs: Loose[]
  prior?: Injection
  /** The key of the store that holds the data. */
  base?: string
  /** Sets the output here or, with 2 or more, that many levels of `path` from the end. */
  setval(value: unknown, ancestor?: number): undefined
  extra?: Loose
  modify?: (value: Loose, key: Loose, parent: Loose, inj: Injection, store: Loose) => unknown
  handler: Injector
  /** @deprecated Throws: the engine has no loop to steer. Use `defineCommand`. */
  keyI: number
  /** @deprecated Throws, as `keyI` does. */
  keys: string[]
  /** @deprecated Throws, as `keyI` does. */
  descend(): Loose
  /** @deprecated Throws, as `keyI` does. */
  child(keyI: number, keys: string[]): Injection
}

/** The options of `transform`, `validate` and `inject`. */
export interface CallOptions extends Omit<Options, 'meta'>, Partial<Injection> {
  /** Commands to add to the full table. */
  commands?: Table
}
