import { failSpec } from '../../core/errors.js'
import type { Key } from '../../core/protocol.js'
import { mapUnder } from '../../core/scope.js'
import { read, readKeys } from '../../core/values/access.js'
import { excerpt } from '../../core/values/excerpt.js'
import { isList, isMap, isString } from '../../core/values/guards.js'
import { fromPointerToken } from '../pointer.js'
import { defaultDialect, dialectOf, type Dialect } from './dialects.js'
import { checkedKeywords, isIgnored, type Keywords } from './keywords.js'
import { idOf, resolveUri, schemaMapOf, type Located } from './located.js'
import type { ImportOptions } from './options.js'

/** For a document with no `$id`, so that relative references still resolve. */
const NO_BASE = 'structlet:/'

const SCHEMA_MAPS = ['$defs', 'definitions', 'properties', 'patternProperties', 'dependentSchemas', 'dependencies']

const SCHEMA_HOLDERS =
  /^((all|any|one)Of|not|if|then|else|(i|prefixI|additionalI|unevaluatedI)tems|contains|(additional|unevaluated)Properties|propertyNames)$/

/** Definitions are checked once they are used, and `dependencies` holds lists of names too. */
const MAY_HOLD_OTHERS = ['$defs', 'definitions', 'dependencies']

/** The schemas that a reference can name. Nothing is ever fetched. */
export class Documents {
  readonly root: Located
  private readonly given = new Map<string, { schema: unknown; name: string }>()
  private readonly byUri = new Map<string, Located>()
  private readonly found = new Map<unknown, unknown>()
  private readonly dynamicAnchors = new Map<unknown, unknown>()
  private readonly dialects = new Map<string, Dialect>()
  private readonly keywords = new Map<unknown, unknown>()

  /** `openApi` is the dialect of an OpenAPI document, which holds schemas and is none itself. */
  constructor(schema: unknown, others: ImportOptions['schemas'] = {}, openApi?: Dialect) {
    const nowhere: Located = { schema, base: NO_BASE, dialect: defaultDialect(), path: [], dynamic: new Map() }
    const home = this.locate(schema, nowhere, [], true)
    for (const [key, other] of Object.entries(others)) {
      const name = isList(others) ? (read(other, '$id') ?? read(other, 'id')) : key
      if (!isString(name)) failSpec({ path: ['schemas', key] }, 'Give this schema an $id')
      this.given.set(resolveUri(name as string, home, 'options.schemas')[0], { schema: other, name: name as string })
    }
    // The dialect of the root may be among the others.
    this.dialects.clear()
    const root = openApi
      ? { ...home, dialect: this.dialectOfOpenApi(schema, openApi) }
      : this.locate(schema, nowhere, [], true)
    this.add(root.base, root, !openApi)
    for (const [base, other] of this.given)
      this.add(base, this.locate(other.schema, { ...root, base }, [other.name], true), false)
    this.root = this.entered(root, root)
  }

  child(parent: Located, ...keys: Key[]): Located {
    const child = this.locate(readKeys(parent.schema, keys), parent, [...parent.path, ...keys])
    return child.base === parent.base ? child : this.entered(child, parent)
  }

  /** The schemas in the list, or in the map, under a keyword. */
  children(parent: Located, keyword: string): Located[] {
    const holder = this.keywordsOf(parent)[keyword] as object | undefined
    if (!holder) return []
    return Object.keys(holder).map((key) => this.child(parent, keyword, isList(holder) ? +key : key))
  }

  keywordsOf(located: Located): Keywords {
    const known = mapUnder<Keywords>(this.keywords, located.dialect)
    return known.get(located.schema) ?? known.set(located.schema, checkedKeywords(located)).get(located.schema)!
  }

  /** What the references of a schema name. */
  targetsOf(from: Located): Located[] {
    const { $ref, $dynamicRef, $recursiveRef } = this.keywordsOf(from)
    const targets = $ref === undefined ? [] : [this.resolve($ref, from)]
    if (($dynamicRef ?? $recursiveRef) === undefined) return targets
    for (const [keyword, reference] of Object.entries({ $dynamicRef, $recursiveRef })) {
      if (reference === undefined) continue
      const target = this.resolve(reference, from, keyword)
      const name = resolveUri(reference, from, keyword)[1]
      const isDynamic = name ? read(target.schema, '$dynamicAnchor') === name : read(target.schema, '$recursiveAnchor')
      const outermost = isDynamic ? from.dynamic.get(name) : undefined
      targets.push(outermost ? this.entered(outermost, from) : target)
    }
    return targets
  }

  find(reference: string, from: Located, keyword = '$ref'): Located | undefined {
    const known = mapUnder<Located | undefined>(this.found, from.base)
    if (!known.has(reference)) known.set(reference, this.search(...resolveUri(reference, from, keyword)))
    const found = known.get(reference)
    return found && this.entered(found, from)
  }

  resolve(reference: string, from: Located, keyword = '$ref'): Located {
    const found = this.find(reference, from, keyword)
    if (found) return found
    const isGiven = this.byUri.has(`${resolveUri(reference, from, keyword)[0]}#`)
    const cause = isGiven ? ', which its document does not hold,' : '; give its document in options.schemas'
    return failSpec(from, `Cannot resolve the ${keyword} ${excerpt(reference)}${cause}`)
  }

  private search(document: string, fragment: string): Located | undefined {
    const isPointer = fragment.startsWith('/')
    let found = this.byUri.get(`${document}#${isPointer ? '' : fragment}`)
    for (const token of isPointer ? fragment.split('/').slice(1) : [])
      found &&= this.child(found, fromPointerToken(token))
    return found?.schema === undefined ? undefined : found
  }

  private dialectNamed(uri: string): Dialect {
    const findDocument = (name: string): unknown => this.given.get(name.replace(/#$/, ''))?.schema
    return this.dialects.get(uri) ?? this.dialects.set(uri, dialectOf(uri, findDocument)).get(uri)!
  }

  private dialectOfOpenApi(document: unknown, usual: Dialect): Dialect {
    const stated = read(document, 'jsonSchemaDialect')
    return isString(stated) ? { ...this.dialectNamed(stated), isOpenApi: true } : usual
  }

  private locate(schema: unknown, outer: Located, path: Key[], isDocument?: boolean): Located {
    if (path.length > 400) failSpec({ path }, 'Too deep')
    const stated = isMap(schema) && schema.$schema
    const dialect = isString(stated) ? this.dialectNamed(stated) : outer.dialect
    const located = { schema, base: outer.base, dialect, path, dynamic: outer.dynamic }
    const id = idOf(schema, dialect, isDocument)
    return id === undefined ? located : { ...located, base: resolveUri(id, located, '$id')[0] }
  }

  /** A schema as it is reached from another. Its resource adds the dynamic anchors that none before it has. */
  private entered(located: Located, from: Located): Located {
    const anchors = this.dynamicAnchors.get(located.base) as Map<string, Located> | undefined
    const dynamic = anchors ? new Map([...anchors, ...from.dynamic]) : from.dynamic
    return dynamic === located.dynamic ? located : { ...located, dynamic }
  }

  /** Generated schemas repeat ids, so the first one stands. */
  private register(uri: string, located: Located): void {
    if (!this.byUri.has(uri)) this.byUri.set(uri, located)
  }

  private add(uri: string, document: Located, isChecked: boolean): void {
    this.register(`${uri}#`, document)
    this.register(`${document.base}#`, document)
    this.index(document, isChecked)
    const components = readKeys(document.schema, ['components', 'schemas'])
    if (document.dialect.draft >= 2019 && isMap(components))
      for (const name of Object.keys(components)) this.index(this.child(document, 'components', 'schemas', name), false)
  }

  private index(located: Located, isChecked: boolean): void {
    const { schema, base, dialect, path } = located
    if (!isMap(schema)) return
    const id = idOf(schema, dialect)
    if (id !== undefined) this.register(`${base}#${resolveUri(id, located, '$id')[1]}`, located)
    for (const anchor of [schema.$anchor, schema.$dynamicAnchor])
      if (isString(anchor)) this.register(`${base}#${anchor}`, located)
    if (isString(schema.$dynamicAnchor)) mapUnder(this.dynamicAnchors, base).set(schema.$dynamicAnchor, located)
    if (schema.$recursiveAnchor === true && this.byUri.get(`${base}#`)?.schema === schema)
      mapUnder(this.dynamicAnchors, base).set('', located)
    for (const keyword of Object.keys(schema)) {
      const value = schema[keyword]
      const isHolder = SCHEMA_HOLDERS.test(keyword) && value !== undefined
      const holdsMany = isHolder ? isList(value) : SCHEMA_MAPS.includes(keyword) && isMap(value)
      if (!isHolder && !holdsMany) continue
      const checks = isChecked && !isIgnored(located, keyword)
      for (const keys of holdsMany ? Object.keys(value as object).map((key) => [keyword, key]) : [[keyword]]) {
        const child = this.locate(readKeys(schema, keys), located, [...path, ...keys])
        // The import skips the keywords of other types, so a fault there is found only here.
        if (checks && typeof child.schema !== 'boolean' && !MAY_HOLD_OTHERS.includes(keyword)) schemaMapOf(child)
        this.index(child, checks)
      }
    }
  }
}
