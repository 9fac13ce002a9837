import fc from 'fast-check'
import { Query } from 'mingo'
import assert from 'node:assert/strict'
import sift from 'sift'
import { fromMongo, matcher, selectCommands } from 'structlet'
import { test } from 'uvu'
import { holds, key, listOf, mapOf } from '../support/property.js'
import { outcome } from '../support/specs.js'

const ordered = fc.constantFrom(0, 1, 2, 2.5, -3, '', 'a', 'B', '1', new Date(0), new Date(5))

const scalar = fc.oneof(ordered, fc.constantFrom(null, true, false))

// No list lies directly in a list: there the two peers can share a fault that MongoDB does not have.
const { value } = fc.letrec((tie) => ({
  item: fc.oneof({ maxDepth: 2 }, scalar, mapOf(key, tie('value'))),
  value: fc.oneof(scalar, tie('item'), listOf(tie('item'))),
}))

const path = fc.constantFrom('a', 'b', 'a', 'b', 'a.b', 'a.a', 'a.0', 'a.b.c', 'a.0.b', 'b.1')

const pattern = fc.constantFrom(/^a/, /b/i, /1/)

const operator = (name, argument) => argument.map((given) => ({ [name]: given }))

const { filter } = fc.letrec((tie) => ({
  operators: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(
      ...['$eq', '$ne'].map((name) => operator(name, value)),
      ...['$gt', '$gte', '$lt', '$lte'].map((name) => operator(name, scalar)),
      ...['$in', '$nin', '$all'].map((name) => operator(name, listOf(fc.oneof(scalar, value, pattern)))),
      operator('$exists', fc.boolean()),
      operator('$regex', pattern),
      fc.constant({ $regex: '^b', $options: 'i' }),
      // With a remainder of 0, both peers at times read an empty list as the number 0.
      operator('$mod', fc.constantFrom([3, 2], [2, 1])),
      operator('$size', fc.nat(2)),
      operator('$type', fc.constantFrom('string', 'number', 'bool', 'array', 'null', 'date')),
    ),
    fc
      .tuple(tie('operators'), tie('operators'))
      .map(([first, second]) => ({ ...first, ...second }))
      .filter((both) => !both.$options || typeof both.$regex === 'string'),
    operator('$not', fc.oneof(tie('operators'), pattern)),
    operator('$elemMatch', fc.oneof(tie('operators'), mapOf(key, scalar, { minKeys: 1 }))),
  ),
  filter: fc.oneof(
    { maxDepth: 2 },
    { weight: 4, arbitrary: mapOf(path, fc.oneof(tie('operators'), tie('operators'), value, pattern), { maxKeys: 2 }) },
    ...['$and', '$or', '$nor'].map((name) => operator(name, listOf(tie('filter'), { minLength: 1 }))),
  ),
}))

const verdictsOf = (given, document) =>
  [() => new Query(given).test(document), () => sift(given)(document)].map((call) => outcome(call).value)

/** The smaller filters that a filter is made of. */
const partsOf = (given) => {
  const entries = Object.entries(given)
  if (entries.length !== 1) return entries.map(([name, condition]) => ({ [name]: condition }))
  const [[name, condition]] = entries
  if (name[0] === '$') return condition
  const operators = Object.keys(condition ?? {}).filter((each) => each[0] === '$')
  if (operators.length > 1 && !condition.$options)
    return operators.map((each) => ({ [name]: { [each]: condition[each] } }))
  return operators[0] === '$not' ? [{ [name]: condition.$not }] : []
}

/** Two different faults in two parts may add up to the same verdict, which is no agreement. */
const peersAgree = (given, document) => {
  const [byMingo, bySift] = verdictsOf(given, document)
  return byMingo !== undefined && byMingo === bySift && partsOf(given).every((part) => peersAgree(part, document))
}

test('a translated filter agrees with mingo and sift wherever those two agree', () =>
  holds(2000, filter, listOf(mapOf(key, value), { minLength: 10, maxLength: 10 }), (given, documents) => {
    const matches = matcher(fromMongo(given), selectCommands)
    for (const document of documents) {
      if (peersAgree(given, document)) assert.equal(matches(document), sift(given)(document), JSON.stringify(document))
    }
  }))

test.run()
