import { failSpec } from '../../core/errors.js'
import type { Key } from '../../core/protocol.js'
import { excerpt } from '../../core/values/excerpt.js'
import { isMap, isString, type PlainMap } from '../../core/values/guards.js'
import type { Dialect } from './dialects.js'

/** A schema, and where it stands. */
export interface Located {
  schema: unknown
  /** The URI that its references are relative to. */
  base: string
  dialect: Dialect
  path: Key[]
  /** For each dynamic anchor, the outermost schema on the way here that has it. `$recursiveAnchor` has the name `''`. */
  dynamic: ReadonlyMap<string, Located>
}

export const schemaMapOf = (located: Located): PlainMap =>
  isMap(located.schema)
    ? located.schema
    : failSpec(located, `Give a schema, which is a map or a boolean, in place of ${excerpt(located.schema)}`)

/** A `%` that starts no escape stands for itself. */
const decoded = (fragment: string): string => {
  try {
    return decodeURIComponent(fragment)
  } catch {
    return fragment
  }
}

export const resolveUri = (
  reference: string,
  from: Pick<Located, 'base' | 'path'>,
  keyword: string,
): [document: string, fragment: string] => {
  const hash = `${reference}#`.indexOf('#')
  try {
    return [hash ? new URL(reference.slice(0, hash), from.base).href : from.base, decoded(reference.slice(hash + 1))]
  } catch {
    return failSpec(from, `Give ${keyword} a valid URI in place of ${excerpt(reference)}`)
  }
}

/** Up to draft 7, a `$ref` hides the id beside it, though not that of a whole document. OpenAPI 3.0 has no ids. */
export const idOf = (schema: unknown, { draft, isOpenApi }: Dialect, isDocument?: boolean): string | undefined => {
  if (!isMap(schema)) return
  const id = (draft === 4 ? schema.id : undefined) ?? schema.$id
  const isHidden = draft < 2019 && (isOpenApi || (!isDocument && schema.$ref !== undefined))
  return isString(id) && !isHidden ? id : undefined
}
