import assert from 'node:assert/strict'
import { deepPartial, extend, omit, readable, shape, validateCommands, validator, writable } from 'structlet'
import { diff } from 'structlet/json-schema'
import { test } from 'uvu'
import { $, deepFreeze, faults } from '../support/specs.js'

const check = (spec, data) => validator(spec, validateCommands)(data)

const secret = [$.DOC, { writeOnly: true }, $.STRING]

test('a flagged field never comes through, and is never quoted', () => {
  const specs = [
    { a: 1, password: secret, [$.OPEN]: true },
    { a: 1, password: secret, [$.CHILD]: $.ANY },
    { a: 1, password: secret, [$.OPEN]: 'strip' },
    { a: 1, [$.CHILD]: secret },
    [$.ALL, { a: 1, password: secret, [$.OPEN]: 'strip' }],
    [$.DEFS, { secret }, { a: 1, password: [$.OPTIONAL, [$.REF, 'secret']] }],
    { a: 1, password: [$.PIPE, $.TRIM, secret] },
    { a: 1, password: [$.ONE, $.NULL, secret] },
    { a: 1, old: secret, password: [$.REF, 'old'] },
    [$.CATCH, { password: 'hunter2' }, { a: 1, password: secret }],
  ]
  for (const spec of deepFreeze(specs)) {
    assert.doesNotMatch(JSON.stringify(check(readable(spec), { password: 'hunter2' })), /hunter2/, JSON.stringify(spec))
    assert.deepEqual(faults(check(readable(spec), { a: 2 })), [])
  }
  const defaulted = [$.DEFAULT, { user: { password: 'hunter2' } }, { user: { a: 1, password: secret } }]
  assert.deepEqual(check(readable(defaulted)), { value: { user: { a: 1 } } })
  assert.deepEqual(faults(check(writable({ id: [$.DOC, { readOnly: true }, 0], [$.OPEN]: true }), { id: 1 })), [
    'id:$EXISTS',
  ])
})

test('extend keeps the rules and the definitions of both', () => {
  const needing = (given, needed) => ({ [given]: $.ANY, [needed]: $.ANY, [$.NEEDS]: { [given]: [needed] } })
  const both = extend(needing('a', 'b'), needing('c', 'd'))
  assert.deepEqual(faults(check(both, { a: 1, c: 1 })), ['b:$NEEDS', 'd:$NEEDS'])
  assert.deepEqual(faults(check(omit(both, ['d']), { a: 1, c: 1 })), ['b:$NEEDS'])

  const naming = (key, id) => [$.DEFS, { id, ids: [$.CHILD, [$.REF, 'id']] }, { [key]: [$.REF, 'ids'] }]
  const joined = extend(naming('a', $.NUMBER), naming('b', $.STRING), naming('c', $.BOOLEAN))
  assert.deepEqual(faults(check(joined, { a: [1], b: ['x'], c: [true] })), [])
  assert.equal(check(joined, { a: ['x'], b: [true], c: [1] }).issues.length, 3)
})

test('omit takes the key out of the defaults and the rules around the map', () => {
  const map = { a: 0, b: 0 }
  for (const fallback of [{ a: 1, b: 2 }, () => ({ a: 1, b: 2 })])
    assert.deepEqual(check(omit([$.DEFAULT, fallback, map], ['b'])), { value: { a: 1 } })
  assert.deepEqual(omit([$.SOMEKEY, ['a', 'b'], map], ['b']), { a: 0 })
  assert.deepEqual(omit([$.NEEDS, { a: ['b'] }, map], ['b']), [$.NEEDS, { a: [] }, { a: 0 }])
})

test('deepPartial fills in nothing, and lets null through only where it is a value', () => {
  const address = { city: 'Berlin', zip: $.STRING }
  const patch = deepPartial([
    $.DEFS,
    { address },
    {
      name: $.STRING,
      role: [$.DEFAULT, 'user', $.STRING],
      age: [$.GTE, 18, 18],
      note: [$.NULLABLE, 'none'],
      home: [$.REF, 'address'],
      past: [$.CHILD, [$.REF, 'address']],
      pay: [$.CASE, 'by', { card: { number: $.CARD, save: false } }],
      [$.SOMEKEY]: ['name'],
    },
  ])
  for (const data of [{}, { home: { zip: '1' } }, { note: null }, { pay: { by: 'card' } }])
    assert.deepEqual(check(patch, data), { value: data })
  for (const key of ['name', 'role', 'age', 'home', 'past', 'pay']) assert.ok(check(patch, { [key]: null }).issues, key)
  assert.deepEqual(faults(check(patch, { home: { city: null }, past: [{}] })), [
    'home.city:required',
    'past.0.zip:type',
  ])
  assert.deepEqual(check(deepPartial({ a: { n: 1 }, b: [$.REF, 'a'] }), { b: {} }), { value: { b: {} } })
  assert.deepEqual(check(deepPartial([$.COERCE, { n: 1, on: false }]), { n: '' }), { value: {} })
})

test("shape reads Mongoose's options on request", () => {
  const fields = {
    name: { type: String, required: true, trim: true, match: /^[a-z]+$/, index: true },
    role: { type: String, enum: ['user', 'admin'], default: 'user' },
    age: { type: Number, min: [18, 'Too young'], max: 99 },
    born: { type: Date, default: () => 0 },
    tags: [{ type: String, maxLength: 2 }],
    asset: { type: { type: String }, note: String },
  }
  const spec = shape(fields, { mongoose: true })
  assert.deepEqual(check(spec, { name: ' ada ' }), {
    value: { name: 'ada', role: 'user', born: new Date(0), tags: [], asset: {} },
  })
  const { issues } = check(spec, { name: 'A', role: 'x', age: 1, tags: ['abc'], asset: { type: 1 } })
  assert.deepEqual(faults({ issues }), ['age:$RANGE', 'asset.type:type', 'name:$LIKE', 'role:$EXACT', 'tags.0:$LEN'])
  assert.equal(issues[0].message, 'Too young')
  assert.throws(
    () => shape({ a: { type: String, validate: Boolean } }, { mongoose: true }),
    /Mongoose option.* at a\.validate/,
  )
  assert.deepEqual(shape({ a: { type: String, required: true } }), { a: { type: $.STRING, required: true } })
})

test('diff sees order, functions, fields that a rule reads, and stripping', () => {
  const changes = (before, after) =>
    diff(before, after).map(({ path, breaking }) => `${path.join('.')}${breaking ? '!' : ''}`)
  const above = (min) => [$.TEST, (n) => n > min]
  const gift = (byDefault) => ({ gift: byDefault, to: [$.IF, { gift: true }, $.STRING] })
  const lines = (more) => ({ l: [$.LEN, { min: 1 }, [$.CHILD, { n: 1, ...more }]] })
  assert.deepEqual(changes({ a: [$.CATCH, 1, [$.GT, 0, 0]] }, { a: [$.GT, 0, [$.CATCH, 1, 0]] }), ['a!'])
  assert.deepEqual(changes({ a: above(1) }, { a: above(2) }), ['a!'])
  assert.ok(changes(gift(false), gift(true)).includes('gift!'))
  assert.deepEqual(changes({ m: { a: 1, [$.OPEN]: true } }, { m: { a: 1, [$.OPEN]: 'strip' } }), ['m'])
  assert.deepEqual(changes([$.COERCE, lines()], [$.COERCE, lines({ note: [$.OPTIONAL, ''] })]), ['l.*.note'])
})

test.run()
