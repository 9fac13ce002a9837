import { isList } from '../../core/values/guards.js'
import { Documents } from './documents.js'
import type { Located } from './located.js'

// The schemas that apply to the same value as another.

const reachable = (start: Located, next: (located: Located) => Located[]): Located[] => {
  const reached = new Map([[start.schema, start]])
  for (const located of reached.values())
    for (const each of next(located)) if (!reached.has(each.schema)) reached.set(each.schema, each)
  return [...reached.values()]
}

/** Those that a value must pass too. */
export const partsOf = (documents: Documents, located: Located): Located[] => [
  ...documents.targetsOf(located),
  ...documents.children(located, 'allOf'),
]

/** A schema with all its parts, and theirs. */
export const withParts = (documents: Documents, start: Located): Located[] =>
  reachable(start, (located) => partsOf(documents, located))

/** The schemas of `dependentSchemas`, and of the `dependencies` that came before it, each by its key. */
export const dependentsOf = (documents: Documents, located: Located): [key: string, schema: Located][] =>
  ['dependentSchemas', 'dependencies'].flatMap((keyword) =>
    documents
      .children(located, keyword)
      .filter(({ schema }) => keyword === 'dependentSchemas' || !isList(schema))
      .map((dependent): [string, Located] => [dependent.path.at(-1) as string, dependent]),
  )

/** A schema with all those that may be asked about its value. */
export const withAllInPlace = (documents: Documents, start: Located): Located[] =>
  reachable(start, (located) => [
    ...partsOf(documents, located),
    ...['anyOf', 'oneOf'].flatMap((keyword) => documents.children(located, keyword)),
    ...['not', 'if', 'then', 'else'].flatMap((keyword) =>
      keyword in documents.keywordsOf(located) ? documents.child(located, keyword) : [],
    ),
    ...dependentsOf(documents, located).map(([, dependent]) => dependent),
  ])
