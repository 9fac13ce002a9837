import assert from 'node:assert/strict'
import {
  byField,
  extend,
  fromForm,
  guarded,
  LimitError,
  omit,
  partial,
  pick,
  readable,
  shape,
  specAt,
  SpecError,
  unwrap,
  validateCommands,
  ValidationError,
  validator,
  writable,
} from 'structlet'
import { test } from 'uvu'
import { $, deepFreeze, faults } from '../support/specs.js'

const check = (spec, data) => validator(spec, validateCommands)(data)

const user = deepFreeze([
  $.COERCE,
  { name: $.STRING, age: 18, phone: [$.OPTIONAL, $.PHONE], [$.SOMEKEY]: ['age', 'phone'] },
])

test('pick and omit see through wrappers, and drop the rules of a dropped field', () => {
  assert.deepEqual(pick(user, ['name']), [$.COERCE, { name: $.STRING }])
  assert.deepEqual(check(omit(user, ['name']), { age: '5' }), { value: { age: 5 } })
  assert.throws(() => pick(user, ['nmae']), { name: 'SpecError', message: /nmae/ })
  assert.throws(() => omit([$.CHILD, {}], []), SpecError)
})

test('a map with no field left stays closed', () => {
  assert.deepEqual(
    [{}, { a: 1 }].map((data) => faults(check(omit({ a: 1 }, ['a']), data))),
    [[], ['a:$EXISTS']],
  )
})

test('extend replaces whole fields, and partial fills in nothing', () => {
  assert.deepEqual(extend(user, { age: '' }, { x: { y: 1 } }), [$.COERCE, { ...user[1], age: '', x: { y: 1 } }])
  assert.deepEqual(check(partial(user), { phone: '+4930' }), { value: { phone: '+4930' } })
})

test('specAt keeps what the field needs from around it', () => {
  const spec = [
    $.COERCE,
    [
      $.DEFS,
      { line: { count: $.INTEGER, sub: [$.REF, 'line'] } },
      { lines: [$.LEN, { min: 1 }, [$.CHILD, [$.REF, 'line']]] },
    ],
  ]
  assert.deepEqual(check(specAt(spec, 'lines[0].sub.count'), '3'), { value: 3 })
  assert.deepEqual(faults(check(specAt({ a: $.STRING, b: { c: [$.REF, 'a'] } }, ['b']), { c: 1 })), ['c:type'])
  assert.deepEqual(specAt([$.CASE, 't', { a: { n: 1 }, b: { n: '' } }], 'n'), [$.ONE, 1, ''])
  assert.throws(() => specAt(spec, 'lines.0.nope'), { name: 'SpecError', message: /lines\.0\.nope/ })
})

test('readable and writable work at any depth, and leave literals alone', () => {
  const secret = [$.OPTIONAL, [$.DOC, { writeOnly: true }, '']]
  const literal = [$.EXACT, { secret }]
  const spec = { l: [$.CHILD, { id: [$.DOC, { readOnly: true }, 0], secret }], literal }
  assert.deepEqual(readable(spec), { l: [$.CHILD, { id: [$.DOC, { readOnly: true }, 0] }], literal })
  assert.deepEqual(writable(spec), { l: [$.CHILD, { secret }], literal })
})

test('shape gives plain JSON', () => {
  const spec = JSON.parse(
    JSON.stringify(
      shape({ name: String, tags: [{ on: Boolean }], born: Date, id: /^a\d+$/i, n: [$.OPTIONAL, Number] }),
    ),
  )
  assert.deepEqual(faults(check(spec, { name: 'x', tags: [{ on: 1 }], born: new Date(0), id: 'A1' })), [
    'tags.0.on:type',
  ])
  assert.throws(() => shape({ a: class Unknown {} }), SpecError)
})

test('unwrap and byField', () => {
  const result = check({ ['__proto__']: $.STRING }, { z: 1 })
  assert.throws(() => unwrap(result), ValidationError)
  assert.throws(() => unwrap(Promise.resolve(result)), /Await/)
  assert.deepEqual(Object.keys(byField(result.issues)), ['__proto__', ''])
})

test('guarded refuses a write at any depth, and leaves the object as it was', () => {
  const target = { name: 'a', tags: ['x', 'y'], owner: { id: 1 } }
  const proxy = guarded(
    target,
    validator(
      { name: $.STRING, tags: [$.LEN, { min: 2 }, [$.CHILD, $.STRING]], owner: { id: $.INTEGER } },
      validateCommands,
    ),
  )
  const before = JSON.stringify(target)
  for (const write of [
    () => (proxy.name = ''),
    () => delete proxy.name,
    () => (proxy.extra = 1),
    () => (proxy.owner.id = 'x'),
    () => proxy.tags.push(1),
    () => proxy.tags.shift(),
    () => (proxy.tags.length = 0),
    () => (proxy.__proto__ = {}),
  ]) {
    assert.throws(write, ValidationError)
    assert.equal(JSON.stringify(target), before)
  }
  const owner = { id: 2 }
  proxy.owner = owner
  owner.id = 'behind its back'
  proxy.tags.splice(0, 2, 'p', 'q', 'r')
  assert.deepEqual(target, { name: 'a', tags: ['p', 'q', 'r'], owner: { id: 2 } })
})

const form = (text) => fromForm(new URLSearchParams(text))

test('fromForm builds maps and lists from names', () => {
  assert.deepEqual(form('a.b=1&a[c]=2&l[1].x=3&l[0].x=4&p[]=5&r=6&r=7&r[]=8'), {
    a: { b: '1', c: '2' },
    l: [{ x: '4' }, { x: '3' }],
    p: ['5'],
    r: ['6', '7', '8'],
  })
  assert.deepEqual(form('a[=1&[b]=2&c..d=3&=4&.e=5'), { 'a[': '1', '[b]': '2', 'c..d': '3', '': '4', '.e': '5' })
  assert.deepEqual(form('__proto__.x=1&constructor[prototype][y]=2'), {
    ['__proto__']: { x: '1' },
    constructor: { prototype: { y: '2' } },
  })
})

test('fromForm keeps files, but not an input with none chosen', () => {
  const data = new FormData()
  data.append('photo', new File([], 'empty.png'))
  data.append('none', new File([], ''))
  assert.deepEqual(
    Object.entries(fromForm(data)).map(([name, file]) => [name, file === data.get(name)]),
    [['photo', true]],
  )
})

test('fromForm refuses too much depth and clashing names', () => {
  assert.throws(() => form(`a${'.a'.repeat(2000)}=1`), LimitError)
  for (const text of ['a=1&a.b=2', 'a.b=1&a=2', 'a[0]=1&a.length=0', 'a.b=1&a[]=2'])
    assert.throws(() => form(text), ValidationError)
})

test.run()
