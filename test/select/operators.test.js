import assert from 'node:assert/strict'
import { fromMongo, select, SpecError } from 'structlet'
import { test } from 'uvu'
import { onEachEngine } from '../support/engines.js'
import { $, deepFreeze } from '../support/specs.js'

const behaviour = onEachEngine(test)

/** A query, what it matches, and what it does not. */
const table = [
  ['$5', ['$5'], [5]],
  ['`a`', ['`a`'], [undefined]],
  [{}, [{}, { a: 1 }], [[], null, 1, new Date(0)]],
  [{ a: { b: 1 }, $ref: 'x' }, [{ a: { b: 1, c: 2 }, $ref: 'x' }], [{ a: { b: 1 } }, { a: [{ b: 1 }], $ref: 'x' }]],
  [[{ a: 1 }], [[{ a: 1 }]], [[{ a: 1, b: 2 }], [{ a: 1 }, 1], { 0: { a: 1 } }]],
  [{ [$.GT]: 1, [$.LTE]: 3 }, [2, 3], [1, 4, '2', null, NaN, [2]]],
  [{ [$.LT]: 'b' }, ['a'], ['b', 0, undefined]],
  [{ [$.GTE]: new Date(5) }, [new Date(5)], [new Date(4), 6, '2024']],
  [[$.GT, 0, $.INTEGER], [1], [0.5, 0]],
  [{ [$.LIKE]: /^a/gi }, ['a', 'A', 'a'], ['b', undefined, null, ['a']]],
  [{ [$.LIKE]: '^\\p{Lu}\\-' }, ['p{Lu}-'], ['É-']],
  [{ [$.EQ]: { a: [new Date(0)] } }, [{ a: [new Date(0)] }], [{ a: [new Date(0)], b: 1 }, { a: [0] }]],
  [{ [$.NE]: null }, [undefined, 0], [null]],
  [
    { [$.IN]: [1, $.STRING, { a: 1, b: [2] }, new Date(3)] },
    [1, $.STRING, { b: [2], a: 1 }, new Date(3)],
    ['1', 'x', { a: 1 }, { a: '1', b: [2] }, 3, undefined],
  ],
  [{ [$.EXISTS]: false }, [undefined], [null]],
  [{ [$.MOD]: [2, 0] }, [4], [3, null, '4']],
  [{ [$.SOME]: { n: 1 } }, [[{}, { n: 1 }]], [[], { n: 1 }]],
  [{ [$.EVERY]: $.NUMBER }, [[], [1]], [[1, 'x'], new Array(1), undefined]],
  [{ [$.LEN]: 2 }, ['😀😀', [0, 0], { a: 1, b: 1 }], ['😀', 2, undefined]],
  [{ [$.MULTIPLE]: 0.01 }, [2.22, 0, -19.99, 1e21], [2.225, 1e-7, '1']],
  [
    $.UNIQUE,
    [[1, '1', [1], { 0: 1 }, [[], []], [[[]]]]],
    [
      [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
      [NaN, NaN],
      [0, -0],
      'ab',
    ],
  ],
  [{ a: { [$.EQ]: { [$.FIELD]: '.b' } } }, [{ a: [1], b: [1] }], [{ a: 1, b: '1' }]],
]

behaviour('each query matches what it should', ({ matcher }) => {
  for (const [query, matching, others] of table) {
    assert.deepEqual(
      [...matching, ...others].map(matcher(query)),
      [...matching.map(() => true), ...others.map(() => false)],
      JSON.stringify(query),
    )
  }
})

test('select copies a map to add its key, and leaves other values as they are', () => {
  const date = new Date(0)
  assert.deepEqual(select(deepFreeze({ b: { n: 1 }, a: [1], c: date }), $.ANY), [[1], { n: 1, $KEY: 'b' }, date])
})

test("select takes struct's queries: undefined fields, $KEY, $ONE and $CHILD", () => {
  assert.equal(select([{ a: 1 }], { a: undefined }).length, 1)
  assert.deepEqual(select({ x: {}, y: {} }, { $KEY: 'y' }), [{ $KEY: 'y' }])
  assert.deepEqual(select([1, 's', [1], ['s']], [$.ONE, $.STRING, [$.CHILD, $.NUMBER]]), ['s', [1]])
})

test('fromMongo keeps text as text, and gives plain JSON', () => {
  const documents = [{ a: $.STRING }, { a: 'x' }, { a: { [$.FIELD]: 'a' } }, { a: 4 }]
  const keysFor = (filter) => select(documents, JSON.parse(JSON.stringify(fromMongo(filter)))).map(({ $KEY }) => $KEY)
  assert.deepEqual(
    [{ a: $.STRING }, { a: { [$.FIELD]: 'a' } }, { a: /X/i }, { a: { $mod: [2, 0] } }, { a: /4/ }].map(keysFor),
    [[0], [2], [1], [3], []],
  )
})

test('fromMongo refuses what it cannot translate, and names the place', () => {
  for (const condition of [
    { $where: 'x' },
    { $near: 1 },
    { $in: 1 },
    { $gt: {} },
    { $size: -1 },
    { $type: 'objectId' },
    { $regex: '(' },
    { $options: 'i' },
    { $gt: 1, b: 1 },
    undefined,
  ]) {
    assert.throws(
      () => fromMongo({ $or: [{ a: condition }] }),
      (error) => error instanceof SpecError && / at \$or\.0\.a/.test(error.message),
    )
  }
})

test.run()
