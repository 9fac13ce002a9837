import { isCommand } from '../../core/compile.js'
import { failSpec } from '../../core/errors.js'
import { read, readKeys } from '../../core/values/access.js'
import { isList, isMap, isString } from '../../core/values/guards.js'
import { toPointerToken } from '../pointer.js'
import { mayBeMap, type Dispatch } from './dispatch.js'
import { Documents } from './documents.js'
import { withParts } from './in-place.js'
import type { Keywords } from './keywords.js'
import { possibleTags } from './limits.js'
import type { Located } from './located.js'

// OpenAPI's discriminator. It picks a branch of a union, or else one of the schemas that extend its own.

interface Discriminator {
  propertyName: string
  mapping?: Record<string, string>
}

const discriminatorOf = (documents: Documents, located: Located): Discriminator | undefined => {
  const given = located.dialect.isOpenApi ? documents.keywordsOf(located).discriminator : undefined
  if (given === undefined) return
  const mapping = read(given, 'mapping') ?? {}
  return isString(read(given, 'propertyName')) && isMap(mapping) && Object.values(mapping).every(isString)
    ? (given as Discriminator)
    : failSpec(located, 'Give discriminator a propertyName, and a mapping to names or references')
}

export const componentPointer = (name: string): string => `#/components/schemas/${toPointerToken(name)}`

const componentsOf = (documents: Documents): Located[] =>
  Object.keys(readKeys(documents.root.schema, ['components', 'schemas']) ?? {}).map((name) =>
    documents.child(documents.root, 'components', 'schemas', name),
  )

/** The keyword of the union that a discriminator picks from, if there is one. */
export const discriminatedKeyword = (keywords: Keywords): string | undefined =>
  ['oneOf', 'anyOf'].find((keyword) => keyword in keywords)

const branchesOf = (documents: Documents, located: Located): Located[] => {
  const keyword = discriminatedKeyword(documents.keywordsOf(located))
  if (keyword) return documents.children(located, keyword)
  const extendsIt = (component: Located): boolean =>
    withParts(documents, component).some(({ schema }) => schema === located.schema)
  return componentsOf(documents).filter(
    (component) =>
      component.schema === located.schema || (isList(read(component.schema, 'allOf')) && extendsIt(component)),
  )
}

const mappedOf = (documents: Documents, located: Located, { mapping = {} }: Discriminator): [string, Located][] =>
  Object.entries(mapping).map(([tag, name]) => [
    tag,
    (/^[\w.-]+$/.test(name) && documents.find(componentPointer(name), documents.root)) ||
      documents.resolve(name, located, 'mapping'),
  ])

/** Whether `schema` is one that the discriminator of `base` can pick, or a part of one. */
export const isPickedBy = (documents: Documents, base: Located, schema: unknown): boolean => {
  const discriminator = discriminatorOf(documents, base)
  return (
    !!discriminator &&
    [...branchesOf(documents, base), ...mappedOf(documents, base, discriminator).map(([, target]) => target)].some(
      (branch) => withParts(documents, branch).some((part) => part.schema === schema),
    )
  )
}

/** What a discriminator picks. It gives nothing where some branch has no tag. */
export const discriminate = (documents: Documents, located: Located): Dispatch | undefined => {
  const discriminator = discriminatorOf(documents, located)
  if (!discriminator) return
  const field = discriminator.propertyName
  const mapped = mappedOf(documents, located, discriminator)
  const branches = branchesOf(documents, located)
  const groups = new Map(mapped.map(([tag, target]) => [tag, [target]]))
  const maps = branches.filter((branch) => mayBeMap(documents, branch))
  const constants = maps.map((branch) => possibleTags(documents, branch, field)?.map(String))
  const isUnion = !!discriminatedKeyword(documents.keywordsOf(located))
  for (const [index, branch] of maps.entries()) {
    const named = isUnion ? documents.targetsOf(branch)[0] : branch
    if (mapped.some(([, target]) => target.schema === named?.schema)) continue
    const isOwn = (tag: string): boolean => constants.every((other, at) => at === index || !other?.includes(tag))
    const tags = constants[index]?.every(isOwn) ? constants[index] : named && [`${named.path.at(-1)}`]
    if (!tags) return
    for (const tag of tags) if (!groups.has(tag)) groups.set(tag, [branch])
  }
  if (isCommand(field) || (!isUnion && groups.size < 2)) return
  const others = isUnion ? branches.filter((branch) => !maps.includes(branch)) : []
  return { field, groups, isRequired: true, others }
}
