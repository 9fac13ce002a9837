import assert from 'node:assert/strict'
import { SpecError, validate, ValidationError } from 'structlet'
import { test } from 'uvu'
import { onEachEngine } from '../support/engines.js'
import { $, deepFreeze, faults, ref } from '../support/specs.js'

const behaviour = onEachEngine(test)

const bad = (...list) => ({ faults: list })

const optional = [$.OPTIONAL, $.STRING]

/** A behaviour, a spec, and pairs of data and its clean value or its faults. */
const table = [
  [
    'a literal is a default that fixes the type',
    { n: 1, z: null },
    [{ n: null }, { n: 1, z: null }],
    [{ n: 1.5, z: 0 }, bad('n:type', 'z:type')],
  ],
  [
    'a missing map counts as empty',
    { m: { a: 1, b: optional } },
    [undefined, { m: { a: 1 } }],
    [{ m: [] }, bad('m:type')],
  ],
  ['an undefined key is absent', { a: 1 }, [{ z: undefined }, { a: 1 }]],
  [
    "issues come in struct's order",
    { b: $.STRING, a: { y: $.STRING }, l: [$.CHILD, ''] },
    [
      { z: 1, a: { x: 1 }, l: Object.assign(Array(11).fill(''), { 2: 0, 10: 0 }) },
      bad('a.y:type', 'a:keys', 'b:type', 'l.2:type', 'l.10:type', ':keys'),
    ],
  ],
  [
    'a tuple has its own length',
    [$.STRING, 5, optional],
    [['a'], ['a', 5]],
    [[1, 1, 'a', 'b'], bad('0:type', ':keys')],
  ],
  [
    'checks beside $CHILD apply in any order',
    { [$.LEN]: 1, [$.CHILD]: 0 },
    [{ a: 1 }, { a: 1 }],
    [{ a: '' }, bad('a:type')],
    [{}, bad(':$LEN')],
    ['x', bad(':type')],
  ],
  ['$OPEN is for its own map alone', { [$.OPEN]: true, m: { a: 1 } }, [{ m: { z: 1 }, z: 1 }, bad('m:keys')]],
  ['a bad value has one issue', { [$.GT]: 0, [$.LT]: 5 }, ['x', bad(':$GT')]],
  ['$ONE keeps null before it fills it in', [$.ONE, 5, $.NULL], [null, null], [undefined, undefined]],
  [
    '$ONE reports the alternative of the right type',
    [$.ONE, $.EMAIL, { n: $.NUMBER }, [$.CHILD, 0]],
    ['x', bad(':$EMAIL')],
    [{ n: '' }, bad('n:type')],
    [[''], bad('0:type')],
    [1, bad(':$ONE')],
  ],
  [
    '$OPTIONAL refuses null, and takes a blank that became missing',
    [$.OPTIONAL, [$.PIPE, $.TONUMBER, $.NUMBER]],
    [null, bad(':type')],
    [' ', undefined],
    ['x', bad(':type')],
  ],
  [
    '$REQUIRED wants the map itself',
    [$.REQUIRED, { a: 1 }],
    [{}, { a: 1 }],
    [undefined, bad(':required')],
    [null, bad(':required')],
  ],
  ['$REQUIRED allows a null that the spec keeps', [$.REQUIRED, [$.NULLABLE, {}]], [null, null]],
  [
    '$DEFAULT is checked too',
    { a: [$.DEFAULT, () => ' x ', $.TRIM], b: [$.DEFAULT, 1, $.STRING] },
    [{ b: 'y' }, { a: 'x', b: 'y' }],
    [{}, bad('b:type')],
  ],
  ['$CATCH replaces all that is wrong inside', [$.CATCH, [], [$.CHILD, 0]], [[1, ''], []], [[1], [1]]],
  [
    '$ALL reports each field once',
    [$.ALL, { a: $.NUMBER, [$.OPEN]: true }, { a: $.INTEGER, b: $.STRING }],
    [{ a: '' }, bad('a:type', 'b:type')],
  ],
  [
    '$NOF counts',
    [$.NOF, { min: 1, max: 2 }, $.NUMBER, $.INTEGER, { [$.GT]: 0 }],
    [0.5, 0.5],
    [1, bad(':$NOF')],
    ['', bad(':$NOF')],
  ],
  [
    '$CASE names a wrong tag',
    [$.CASE, 't', { a: { n: 1 }, 2: {} }],
    [{ t: 'a' }, { t: 'a', n: 1 }],
    [{ t: 2 }, { t: 2 }],
    [{ t: 'constructor' }, bad('t:$EXACT')],
    [{ t: ['a'] }, bad('t:$EXACT')],
    [5, bad(':type')],
  ],
  [
    '$IF sees the cleaned fields before it',
    [$.COERCE, { gift: false, note: [$.IF, { gift: true }, $.STRING] }],
    [{ gift: 'on' }, bad('note:type')],
    [{ note: 1 }, { gift: false, note: 1 }],
  ],
  [
    '$FIELD sees the cleaned fields before it',
    { from: $.TODATE, to: [$.GT, { [$.FIELD]: '.from' }, $.TODATE] },
    [
      { from: '2024-2-1', to: '2024-10-1' },
      { from: new Date('2024-02-01'), to: new Date('2024-10-01') },
    ],
    [{ from: '2024-2-1', to: '2024-1-1' }, bad('to:$GT')],
  ],
  [
    '$FIELD climbs',
    { max: 0, l: [$.CHILD, { [$.LTE]: { [$.FIELD]: '..max' } }] },
    [{ max: 1, l: [1, 2] }, bad('l.1:$LTE')],
  ],
  [
    'rules across keys run beside field issues',
    { a: optional, b: optional, n: 0, [$.NEEDS]: { a: ['b'] }, [$.ONEKEY]: ['b', 'n'] },
    [{ a: 'x', n: '' }, bad('b:$NEEDS', 'n:type')],
    [{}, bad(':$ONEKEY')],
    [{ b: 'x', n: 1 }, bad(':$ONEKEY')],
  ],
  [
    'a blank field is not given',
    [$.COERCE, { email: [$.OPTIONAL, $.EMAIL], age: [$.OPTIONAL, $.INTEGER], [$.SOMEKEY]: ['email', 'age'] }],
    [{ email: '', age: ' ' }, bad(':$SOMEKEY')],
    [{ email: '', age: '5' }, { age: 5 }],
  ],
  ['$KEYS checks each key', { [$.KEYS]: $.ALPHA }, [{ a: 1, a1: 1 }, bad('a1:$ALPHA')], [[], bad(':type')]],
  [
    'a named shape is required where it is used, and ends with the data',
    [$.DEFS, { n: { v: $.NUMBER, next: [$.REF, 'n'] } }, { head: [$.REF, 'n'] }],
    [{ head: { v: 1 } }, { head: { v: 1 } }],
    [{}, bad('head.v:type')],
  ],
  [
    'an inner $DEFS hides an outer name',
    [
      $.DEFS,
      { n: $.NUMBER, o: [$.REF, 'n'] },
      [
        $.DEFS,
        { n: $.STRING },
        [
          [$.REF, 'n'],
          [$.REF, 'o'],
        ],
      ],
    ],
    [
      ['a', 1],
      ['a', 1],
    ],
  ],
  ['a path is a default', { a: 0, b: ref('a') }, [{ a: 2 }, { a: 2, b: 2 }], [{ a: 2, b: '' }, bad('b:type')]],
  [
    '$COERCE reaches through all of its spec',
    [
      $.DEFS,
      { id: $.INTEGER },
      [
        $.COERCE,
        {
          a: [$.REF, 'id'],
          b: [$.EXACT, 1, true, 'x'],
          c: [$.RANGE, { min: 0 }],
          d: [$.CHILD, $.DATE],
          e: $.BIGINT,
          f: [$.ONE, $.NIL, $.NUMBER],
          s: $.STRING,
        },
      ],
    ],
    [
      { a: '1', b: 'TRUE', c: '2', d: '2024-01-01', e: '9007199254740993', f: '', s: '007' },
      { a: 1, b: true, c: 2, d: [new Date('2024-01-01')], e: 9007199254740993n, s: '007' },
    ],
  ],
  [
    '$COERCE converts text alone',
    [$.COERCE, { b: $.BOOLEAN, n: $.NUMBER, s: $.STRING }],
    [{ b: 1, n: ['1'], s: 1 }, bad('b:type', 'n:type', 's:type')],
    [{ n: '1,5', s: 'x' }, bad('b:type', 'n:ambiguous-number')],
  ],
]

for (const [name, spec, ...pairs] of table) {
  behaviour(name, ({ validator }) => {
    const check = validator(deepFreeze(spec))
    for (const [data, expected] of pairs) {
      const result = check(deepFreeze(data))
      if (expected?.faults) assert.deepEqual(faults(result), expected.faults)
      else assert.deepEqual(result, { value: expected })
    }
  })
}

behaviour('output keys follow the spec, and defaults are fresh', ({ validator }) => {
  const check = validator({ b: 1, a: [$.DEFAULT, [{}], $.LIST], c: [] })
  const [first, second] = [check({ c: [], b: 2 }).value, check({}).value]
  assert.deepEqual(Object.keys(first), ['b', 'a', 'c'])
  assert.notEqual(first.a[0], second.a[0])
  assert.notEqual(second.c, check({}).value.c)
})

behaviour('an issue has the facts to word it anew, and quotes only an excerpt', ({ validator }) => {
  const { issues } = validator({ l: [[$.LEN, { max: 2 }]] })({ l: ['x'.repeat(1e6)], ['k'.repeat(1e6)]: 1 })
  assert.deepEqual(
    { ...issues[0], message: 0 },
    {
      code: '$LEN',
      path: ['l', 0],
      received: 'string',
      expected: 'of length at most 2',
      argument: { max: 2 },
      message: 0,
    },
  )
  assert.equal(issues[1].keys[0].length, 1e6)
  assert.ok(issues.every(({ message }) => message.length < 200))
})

behaviour('a run stops collecting, and says so', ({ validator }) => {
  const data = Array(5000).fill('x')
  const { issues } = validator([$.CHILD, 0])(data)
  assert.deepEqual(
    [issues.length, issues.at(-1)],
    [1001, { code: 'limit', path: [], message: 'Stopped at 1000 issues' }],
  )
  assert.deepEqual(faults(validator([$.CHILD, [$.PIPE, 0, [$.TEST, assert.fail]]], [], { maxIssues: 2 })(data)), [
    '0:type',
    '1:type',
    ':limit',
  ])
  assert.deepEqual(validator([$.ONE, [$.CHILD, 0], [$.CHILD, '']], [], { maxIssues: 2 })(data), { value: data })
})

behaviour('$TEST gets its context, and may give a message', ({ validator }) => {
  const seen = []
  const data = { l: [{ n: ' a' }] }
  const { issues } = validator({ l: [{ n: [$.TEST, (...args) => (seen.push(args), 'Taken'), $.TRIM] }] })(data)
  assert.deepEqual(seen, [['a', { parent: data.l[0], root: data, path: ['l', 0, 'n'] }]])
  assert.equal(issues[0].message, 'Taken')
  assert.throws(() => validator([$.TEST, async () => false])(1), SpecError)
})

behaviour('$ONLY follows the groups', ({ validator }) => {
  const faultsIn = (groups, data) => faults(validator({ id: [$.ONLY, ['update'], $.INTEGER] }, [], { groups })(data))
  assert.deepEqual(
    [faultsIn(['update'], {}), faultsIn(['create'], {}), faultsIn(undefined, { id: '' })],
    [['id:type'], [], ['id:type']],
  )
})

test('validate throws with the issues, or collects the messages', () => {
  const message = 'Expected field a to be string, but found integer: 1. | Unexpected keys at field <root>: y, z'
  assert.throws(
    () => validate({ a: 1, z: 1, y: 1 }, { a: $.STRING }),
    (error) => error instanceof ValidationError && error.message === message && error.issues.length === 2,
  )
  const errs = []
  assert.equal(validate({ a: 1 }, { a: '', b: 2 }, { errs }).b, 2)
  assert.equal(errs.length, 1)
})

test.run()
