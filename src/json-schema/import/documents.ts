import { failSpec } from '../../core/errors.js'
import type { Key } from '../../core/protocol.js'
import { read, readKeys } from '../../core/values/access.js'
import { excerpt } from '../../core/values/excerpt.js'
import { isList, isMap, isString, type PlainMap } from '../../core/values/guards.js'

/** A schema, and where it stands. */
export interface Located {
  schema: unknown
  /** The URI that its references are relative to. */
  base: string
  /** The `$schema` in force. */
  dialect: unknown
  path: Key[]
}

/** For a document with no `$id`, so that relative references still resolve. */
const NO_BASE = 'structlet:/'

const SCHEMA_MAPS = ['$defs', 'definitions', 'properties', 'patternProperties', 'dependentSchemas', 'dependencies']

const SCHEMA_HOLDERS = [
  'allOf',
  'anyOf',
  'oneOf',
  'not',
  'if',
  'then',
  'else',
  'items',
  'prefixItems',
  'additionalItems',
  'contains',
  'additionalProperties',
  'propertyNames',
  'unevaluatedItems',
  'unevaluatedProperties',
]

/** Definitions are checked once they are used, and `dependencies` holds lists of names too. */
const MAY_HOLD_OTHERS = ['$defs', 'definitions', 'dependencies']

export const schemaMapOf = (located: Located): PlainMap =>
  isMap(located.schema)
    ? located.schema
    : failSpec(located, `Give a schema, which is a map or a boolean, in place of ${excerpt(located.schema)}`)

export const isDraft7 = (dialect: unknown): boolean =>
  isString(dialect) && /^https?:\/\/json-schema\.org\/draft-07\/schema#?$/.test(dialect)

export const isDraft2020 = (dialect: unknown): boolean =>
  dialect === undefined ||
  (isString(dialect) &&
    /^https?:\/\/(json-schema\.org\/draft\/2020-12\/schema|spec\.openapis\.org\/oas\/3\.1\/dialect\/base)#?$/.test(
      dialect,
    ))

const resolveUri = (reference: string, from: Located, keyword: string): [document: string, fragment: string] => {
  const hash = `${reference}#`.indexOf('#')
  try {
    return [
      hash ? new URL(reference.slice(0, hash), from.base).href : from.base,
      decodeURIComponent(reference.slice(hash + 1)),
    ]
  } catch {
    return failSpec(from, `Give ${keyword} a valid URI in place of ${excerpt(reference)}`)
  }
}

/** In draft 7, a `$ref` hides all that is beside it. */
const idOf = (schema: unknown, dialect: unknown): string | undefined => {
  const id = read(schema, '$id')
  return isString(id) && !(isDraft7(dialect) && read(schema, '$ref') !== undefined) ? id : undefined
}

const locate = (schema: unknown, outer: Located, path: Key[]): Located => {
  if (path.length > 400) failSpec({ path }, 'Too deep')
  const stated = read(schema, '$schema')
  const located = { schema, base: outer.base, dialect: isString(stated) ? stated : outer.dialect, path }
  const id = idOf(schema, located.dialect)
  return id === undefined ? located : { ...located, base: resolveUri(id, located, '$id')[0] }
}

export const childOf = (parent: Located, ...keys: Key[]): Located =>
  locate(readKeys(parent.schema, keys), parent, [...parent.path, ...keys])

/** The schemas that a `$ref` can name. Nothing is ever fetched. */
export class Documents {
  readonly root: Located
  private readonly byUri = new Map<string, Located>()

  constructor(schema: unknown, others: Record<string, unknown> | readonly unknown[] = {}) {
    const nowhere: Located = { schema, base: NO_BASE, dialect: undefined, path: [] }
    this.root = locate(schema, nowhere, [])
    for (const [key, other] of Object.entries(others)) {
      const name = isList(others)
        ? (idOf(other, undefined) ?? failSpec({ path: ['schemas', key] }, 'Give this schema an $id'))
        : key
      const [base] = resolveUri(name, this.root, 'options.schemas')
      const document = locate(other, { ...this.root, base }, [name])
      this.byUri.set(`${base}#`, document)
      this.index(document)
    }
    this.byUri.set(`${this.root.base}#`, this.root)
    this.index(this.root)
  }

  resolve(reference: string, from: Located): Located {
    const [document, fragment] = resolveUri(reference, from, '$ref')
    const isPointer = fragment.startsWith('/')
    let found = this.byUri.get(`${document}#${isPointer ? '' : fragment}`)
    for (const token of isPointer ? fragment.split('/').slice(1) : []) {
      found &&= childOf(found, token.replaceAll('~1', '/').replaceAll('~0', '~'))
    }
    return found?.schema === undefined
      ? failSpec(from, `Cannot resolve the $ref ${excerpt(reference)}; give its document in options.schemas`)
      : found
  }

  private index(located: Located): void {
    const { schema, base, dialect } = located
    if (!isMap(schema)) return
    const id = idOf(schema, dialect)
    if (id !== undefined) this.byUri.set(`${base}#${resolveUri(id, located, '$id')[1]}`, located)
    for (const anchor of [schema.$anchor, schema.$dynamicAnchor])
      if (isString(anchor)) this.byUri.set(`${base}#${anchor}`, located)

    for (const [keyword, value] of Object.entries(schema)) {
      const holdsMany = SCHEMA_MAPS.includes(keyword) ? isMap(value) : SCHEMA_HOLDERS.includes(keyword) && isList(value)
      const children = holdsMany
        ? Object.keys(value as object).map((key) => childOf(located, keyword, key))
        : SCHEMA_HOLDERS.includes(keyword) && value !== undefined
          ? [childOf(located, keyword)]
          : []
      for (const child of children) {
        // The import skips the keywords of other types, so a fault there is found only here.
        if (typeof child.schema !== 'boolean' && !MAY_HOLD_OTHERS.includes(keyword)) schemaMapOf(child)
        this.index(child)
      }
    }
  }
}
