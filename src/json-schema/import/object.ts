import { isCommand } from '../../core/compile.js'
import { failSpec } from '../../core/errors.js'
import { readKeys } from '../../core/values/access.js'
import { isList, isStringList, type PlainMap } from '../../core/values/guards.js'
import { clone } from '../../data/clone.js'
import { escre } from '../../data/text/escre.js'
import { toPattern } from '../../checks/pattern.js'
import type { Mode } from './definitions.js'
import type { Keywords } from './keywords.js'
import type { Located } from './located.js'
import {
  allPieces,
  anything,
  isAnything,
  present,
  required,
  withLength,
  type ImportChild,
  type Piece,
} from './piece.js'
import { forChild, importChildTest, importerOf, type Session } from './session.js'

/** The command keys that say what the map does with the keys that it does not name. */
const othersEntry = (patterns: [string, Piece][], additional: Piece, closed: boolean): PlainMap => {
  if (patterns.length)
    return {
      '`$CHILD`': [
        '`$BYKEY`',
        Object.fromEntries(patterns.map(([source, { spec }]) => [source, spec])),
        additional.spec,
      ],
    }
  return closed ? {} : isAnything(additional) ? { '`$OPEN`': true } : { '`$CHILD`': additional.spec }
}

const importFields = (keywords: Keywords, child: ImportChild, { fills, excused }: Mode): Piece => {
  const { properties = {}, patternProperties = {} } = keywords
  const needed = (keywords.required ?? []).filter((name) => !excused.includes(name))
  const additional = 'additionalProperties' in keywords ? child('additionalProperties') : anything()
  const patterns = Object.keys(patternProperties).map((source): [string, Piece] => [
    source,
    child('patternProperties', source),
  ])
  const matching = (name: string): Piece[] =>
    patterns.filter(([source]) => toPattern(source)!.test(name)).map(([, piece]) => piece)

  const fields: [string, unknown][] = []
  const extraRules: Piece[] = []
  const exactPatterns: [string, Piece][] = []
  let hasRequired = false
  for (const name of new Set([...Object.keys(properties), ...needed])) {
    const rules = [...(Object.hasOwn(properties, name) ? [child('properties', name)] : []), ...matching(name)]
    const piece = rules.length ? allPieces(rules, '`$PIPE`') : additional
    const fallback = fills ? readKeys(properties, [name, 'default']) : undefined
    if (isCommand(name)) {
      // As a field, this name would be read as a command.
      exactPatterns.push([`^${escre(name)}$`, piece])
      if (needed.includes(name)) extraRules.push(present({ '`$SOMEKEY`': [name] }))
    } else if (fallback !== undefined) fields.push([name, ['`$DEFAULT`', clone(fallback), piece.spec]])
    else if (needed.includes(name)) hasRequired = fields.push([name, required(piece).spec]) > 0
    else fields.push([name, isAnything(piece) ? piece.spec : ['`$OPTIONAL`', piece.spec]])
  }

  const closed = keywords.additionalProperties === false && fields.length > 0
  const map = { ...Object.fromEntries(fields), ...othersEntry([...patterns, ...exactPatterns], additional, closed) }
  // A map spec reads null as an empty map, which a required field refuses.
  const piece =
    !fields.length && map['`$OPEN`'] ? present('`$MAP`') : required({ spec: map, refusesMissing: hasRequired })
  return allPieces([piece, ...extraRules], '`$PIPE`')
}

/** `dependencies` of draft 7 holds what later became two keywords. */
const importDependencies = (keywords: Keywords, inPlace: ImportChild, located: Located): Piece[] =>
  ['dependentRequired', 'dependentSchemas', 'dependencies'].flatMap((keyword) =>
    Object.entries((keywords[keyword] ?? {}) as PlainMap).map(([name, dependency]): Piece => {
      if (keyword === 'dependentSchemas' || !isList(dependency))
        return { spec: ['`$GIVEN`', { '`$SOMEKEY`': [name] }, inPlace(keyword, name).spec, '`$ANY`'] }
      return isStringList(dependency)
        ? { spec: { '`$NEEDS`': { [name]: [...dependency] } } }
        : failSpec(located, 'Give dependencies lists of names')
    }),
  )

export const importObject = (session: Session, located: Located): Piece => {
  const keywords = session.documents.keywordsOf(located)
  const fields = importFields(keywords, importerOf(forChild(session), located), session)
  return allPieces(
    [
      withLength(fields, keywords.minProperties, keywords.maxProperties),
      ...('propertyNames' in keywords
        ? [{ spec: { '`$KEYS`': importChildTest(session, located, 'propertyNames').spec } }]
        : []),
      ...importDependencies(keywords, importerOf({ ...session, isMap: true, excused: [] }, located), located),
    ],
    '`$PIPE`',
  )
}
