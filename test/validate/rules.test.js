import assert from 'node:assert/strict'
import { byTree, en, issuesAt, localize, opened, SpecError } from 'structlet'
import { test } from 'uvu'
import { onEachEngine } from '../support/engines.js'
import { $, deepFreeze, faults } from '../support/specs.js'

const onEach = onEachEngine(test)

const messagesOf = ({ issues }) => issues.map(({ message }) => message)

const password = [$.RULES, $.STRING, [$.LEN, { min: 8 }], [$.LIKE, '\\d'], [$.LIKE, '[A-Z]']]

onEach('$RULES reports each check that fails, also inside other commands', ({ validator }) => {
  for (const spec of [
    password,
    [$.ALL, password, [$.LEN, 9]],
    [$.ONE, $.NUMBER, password],
    [$.OPTIONAL, [$.PIPE, $.TRIM, password]],
  ])
    assert.deepEqual(faults(validator({ spec })({ spec: 'abc' })), ['spec:$LEN', 'spec:$LIKE', 'spec:$LIKE'])
  assert.deepEqual(validator(password)('Abcdefg1'), { value: 'Abcdefg1' })
})

onEach('$RULES gives one issue for a missing value or a wrong type, and converts under $COERCE', ({ validator }) => {
  assert.deepEqual(
    [undefined, 5].map((data) => faults(validator(password)(data))),
    [[':type'], [':type']],
  )
  const check = validator([$.COERCE, [$.RULES, $.INTEGER, [$.GT, 5], [$.MULTIPLE, 2]]])
  assert.deepEqual(
    [check('6'), faults(check('3')), faults(check('x'))],
    [{ value: 6 }, [':$GT', ':$MULTIPLE'], [':type']],
  )
})

onEach('$MESSAGE fills in the facts of each issue, and a value stays text', ({ validator }) => {
  const text = '{path}: {value} ({argument}, {argument.max}) {other}'
  const check = validator({ a: [$.MESSAGE, { text }, [$.CHILD, [$.LEN, { min: 9, max: 20 }]]] })
  assert.deepEqual(messagesOf(check({ a: ['{path}$&', undefined] })), [
    'a.0: {path}$& (9, 20, 20) {other}',
    'a.1:  (9, 20, 20) {other}',
  ])
  assert.deepEqual(messagesOf(validator([$.MESSAGE, '{value}', $.STRING])(1)), ['{value}'])
  for (const wrong of [{}, { key: 'a' }, { text: 'a', key: 1 }, { text: 'a', code: 'b' }])
    assert.throws(() => validator([$.MESSAGE, wrong, 1]), SpecError)
})

onEach('a catalog that has the key of a $MESSAGE words it', ({ validator }) => {
  const spec = [$.MESSAGE, { text: 'Too short', key: 'short' }, [$.LEN, { min: 8 }]]
  const worded = (messages, around = spec) => messagesOf(validator(around, [], { messages })('hunter2'))[0]
  const catalog = { ...en, short: '{value}: mindestens {argument}' }
  assert.deepEqual(
    [
      worded(catalog),
      worded(() => ({ short: ({ code }) => code })),
      worded(en),
      worded(catalog, [$.MESSAGE, 'Outer', spec]),
    ],
    ['hunter2: mindestens 8', '$LEN', 'Too short', 'Outer'],
  )
  assert.equal(worded(catalog, [$.MESSAGE, { text: 'Outer {value}' }, spec]), 'Outer hunter2')
  const { issues } = validator(spec)('hunter2')
  const sent = JSON.stringify(issues)
  assert.doesNotMatch(sent, /hunter2/)
  assert.deepEqual(
    [issues, JSON.parse(sent)].map((each) => localize(each, catalog)[0].message),
    ['hunter2: mindestens 8', ': mindestens 8'],
  )
})

onEach('$INSTANCEOF passes an instance on as it is', ({ validator, matcher }) => {
  for (const value of [new Set([1]), new Map(), Buffer.from('a')]) {
    assert.equal(validator([$.INSTANCEOF, value.constructor])(value).value, value)
    assert.deepEqual([value, {}, null].map(matcher([$.INSTANCEOF, value.constructor])), [true, false, false])
  }
  assert.deepEqual(messagesOf(validator([$.INSTANCEOF, Set])([])), ['Expected an instance of Set, but found list: [].'])
  for (const wrong of ['Set', () => {}]) assert.throws(() => validator([$.INSTANCEOF, wrong]), SpecError)
})

onEach('$MULTIPLE takes a BigInt', ({ validator }) => {
  const verdicts = (unit) =>
    [10n ** 30n, 10n ** 30n + 1n, 10].map((value) => !validator([$.MULTIPLE, unit])(value).issues)
  assert.deepEqual([5n, 2.5].map(verdicts), [
    [true, false, false],
    [true, false, true],
  ])
  assert.deepEqual(validator([$.COERCE, [$.MULTIPLE, 5n]])('15'), { value: 15n })
})

onEach('opened reaches every map with fields, and no argument', ({ validator }) => {
  const spec = deepFreeze([
    $.DEFS,
    { item: { n: 0 } },
    {
      list: [$.CHILD, [$.REF, 'item']],
      pet: [$.CASE, 'kind', { cat: { lives: 9 } }],
      fallback: [$.DEFAULT, { n: 1 }, { n: { [$.GT]: 0 } }],
      free: {},
      counts: { all: 0, [$.CHILD]: $.NUMBER },
    },
  ])
  const clean = {
    list: [{ n: 1 }],
    pet: { kind: 'cat', lives: 9 },
    fallback: { n: 1 },
    free: { z: 1 },
    counts: { all: 0, z: 1 },
  }
  const data = { ...clean, z: 1, list: [{ n: 1, z: 1 }], pet: { ...clean.pet, z: 1 } }
  assert.deepEqual(validator(opened(spec))(data), { value: data })
  assert.deepEqual(validator(opened(spec, 'strip'))({ ...data, fallback: undefined }), { value: clean })
  assert.deepEqual(faults(validator(opened(spec))({ ...data, counts: { z: '' } })), ['counts.z:type'])
  assert.deepEqual(validator(opened({ inner: validator({ n: 0 }) }, 'strip'))({ inner: { z: 1 } }), {
    value: { inner: { n: 0 } },
  })
  assert.throws(() => opened(spec, false), SpecError)
})

onEach('issuesAt gives the issues of one field, with its siblings in view', ({ validator }) => {
  const result = validator({
    password: $.TEXT,
    again: [$.EQ, { [$.FIELD]: '.password' }],
    rows: [$.CHILD, { n: 0 }],
    'a.b': 0,
    [$.SOMEKEY]: ['email', 'phone'],
  })({ password: 'a', again: 'b', rows: [{}, { n: '' }], 'a.b': '' })
  const at = (path) => faults({ issues: issuesAt(result, path) }).join()
  assert.deepEqual(['password', 'again', 'rows', 'rows[1].n', ['rows', 1], 'rows.0', 'row', 'a.b', 'phone'].map(at), [
    '',
    'again:$EQ',
    'rows.1.n:type',
    'rows.1.n:type',
    'rows.1.n:type',
    '',
    '',
    'a.b:type',
    ':$SOMEKEY',
  ])
  assert.deepEqual(issuesAt({ value: 1 }, 'a'), [])
})

onEach('byTree has the shape of the data', ({ validator }) => {
  const check = validator({ password, rows: [$.CHILD, { ['__proto__']: 0 }] }, [], { messages: en })
  const tree = byTree(check({ password: 'abcdefgh', rows: [{}, { ['__proto__']: '', z: 1 }], z: 1 }).issues)
  const others = ['Has fields that are not allowed']
  assert.deepEqual(tree, {
    password: ['Is not in the right format', 'Is not in the right format'],
    rows: { 1: { ['__proto__']: ['Must be a whole number'], '': others } },
    '': others,
  })
  assert.deepEqual(byTree(undefined), {})
})

test.run()
