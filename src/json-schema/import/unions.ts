import { isCommand } from '../../core/compile.js'
import { read } from '../../core/values/access.js'
import { isMap, isString, isStringList } from '../../core/values/guards.js'
import { childOf, type Documents, type Located } from './documents.js'
import { keywordsOf } from './keywords.js'
import { anyPiece, present, type ImportChild, type Piece } from './piece.js'

/** The strings that each required property of an object schema is limited to. */
const tagsOf = (branch: Located, documents: Documents): Map<string, string[]> => {
  let keywords = isMap(branch.schema) ? keywordsOf(branch) : {}
  if (isString(keywords.$ref) && !keywords.nullable) {
    branch = documents.resolve(keywords.$ref, branch)
    keywords = isMap(branch.schema) ? keywordsOf(branch) : {}
  }
  const tags = new Map<string, string[]>()
  for (const name of keywords.type === 'object' && !keywords.nullable ? (keywords.required ?? []) : []) {
    const property = read(keywords.properties, name)
    const values =
      isMap(property) &&
      !property.$ref &&
      !property.nullable &&
      !('default' in property) &&
      ('const' in property ? [property.const] : property.enum)
    if (isStringList(values) && !isCommand(name)) tags.set(name, values)
  }
  return tags
}

/** Then at most one branch can match, and `oneOf` is the same as `anyOf`. */
const haveDistinctTypes = (branches: unknown[]): boolean => {
  const types = branches.map(
    (branch) =>
      isMap(branch) && !branch.$ref && !branch.nullable && (branch.type === 'integer' ? 'number' : branch.type),
  )
  return types.every(isString) && new Set(types).size === types.length
}

const exactlyOne = (pieces: Piece[]): Piece =>
  pieces.length === 1
    ? pieces[0]
    : {
        spec: ['`$NOF`', 1, ...pieces.map(({ spec }) => spec)],
        refusesMissing: pieces.every((piece) => piece.refusesMissing),
      }

/** Imports `anyOf` or `oneOf`. Where one property tells the branches apart, that is a `$CASE`: faster, and with better issues. */
export const importUnion = (
  keyword: 'anyOf' | 'oneOf',
  located: Located,
  inPlace: ImportChild,
  documents: Documents,
): Piece => {
  const indexes = [...(read(located.schema, keyword) as unknown[]).keys()]
  const pieces = indexes.map((index) => inPlace(keyword, index))
  const combine =
    keyword === 'anyOf' || haveDistinctTypes(read(located.schema, keyword) as unknown[]) ? anyPiece : exactlyOne

  const tags = indexes.map((index) => tagsOf(childOf(located, keyword, index), documents))
  const field = [...tags[0].keys()].find((name) => tags.every((each) => each.has(name)))
  if (field === undefined || pieces.length < 2) return combine(pieces)
  const values = [...new Set(tags.flatMap((each) => each.get(field)!))]
  const branches = values.map((value) => [
    value,
    combine(pieces.filter((_piece, index) => tags[index].get(field)!.includes(value))).spec,
  ])
  return present(['`$CASE`', field, Object.fromEntries(branches)])
}
