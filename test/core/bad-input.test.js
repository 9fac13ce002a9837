import fc from 'fast-check'
import assert from 'node:assert/strict'
import { runInNewContext } from 'node:vm'
import * as structlet from 'structlet'
import { test } from 'uvu'
import { query, transformSpec, validateSpec } from '../support/arbitrary-specs.js'
import { onEachEngine } from '../support/engines.js'
import { holds, jsonOf, scalar } from '../support/property.js'
import { $, deepFreeze, faults, nest, outcome, ref } from '../support/specs.js'

const {
  clone,
  condense,
  flatten,
  getall,
  getpath,
  getprop,
  haskey,
  inject,
  jm,
  jsonify,
  LimitError,
  merge,
  select,
  setpath,
  setprop,
  stringify,
  transform,
  validate,
  walk,
} = structlet

const behaviour = onEachEngine(test)

const RISKY = ['__proto__', 'constructor', 'prototype', 'toString']

const prototypes = () =>
  [Object.prototype, Array.prototype, Object].map((prototype) => Object.getOwnPropertyDescriptors(prototype))

const pristine = prototypes()

test.after.each(() => assert.deepEqual(prototypes(), pristine))

behaviour('the names of prototypes are ordinary keys', ({ validator, transformer, matcher }) => {
  for (const key of RISKY) {
    const data = { [key]: { x: 1 } }
    assert.deepEqual(validator({ [key]: { x: 0 } })(data), { value: data })
    assert.deepEqual(validator({ [$.CHILD]: { x: 0 } })(data), { value: data })
    assert.deepEqual(validator({ a: 1, [$.OPEN]: true })(data), { value: { a: 1, ...data } })
    assert.deepEqual(faults(validator({ a: 1 })(data)), [':keys'])
    assert.deepEqual(validator({ [key]: $.NIL })({}), { value: {} })
    assert.deepEqual(transformer({ [key]: $.COPY, none: ref(`x.${key}`) })({ ...data, x: [] }), data)
    assert.deepEqual(transformer({ [$.MERGE]: ref('') })(data), data)
    assert.deepEqual(transformer({ [$.PACK]: ['', { [$.KEY]: 'id', x: 1 }] })([{ id: key }]), data)
    assert.deepEqual(transformer([$.GROUP, ''])([key]), { [key]: [key] })
    assert.deepEqual([data, {}].map(matcher({ [key]: { [$.EXISTS]: true } })), [true, false])
  }
})

test('the utilities neither read nor write a prototype', () => {
  for (const key of RISKY) {
    const data = { [key]: { x: 1 } }
    const filled = {}
    setpath(filled, `${key}.x`, 1)
    for (const made of [
      filled,
      clone(data),
      merge([{}, data]),
      setprop({}, key, { x: 1 }),
      jm(key, { x: 1 }),
      structlet.expand(condense(data)),
      walk(clone(data), (_key, value) => clone(value)),
      inject({ [key]: ref('v') }, { v: { x: 1 } }),
    ]) {
      assert.deepEqual(made, data)
    }
    assert.deepEqual(
      [getprop({}, key), getpath({ a: [] }, `a.${key}`), haskey({}, key), getall([{}], `*.${key}`)],
      [undefined, undefined, false, []],
    )
  }
  class Shared {}
  Shared.prototype.options = {}
  setpath(new Shared(), 'options.x', 1)
  assert.deepEqual(Shared.prototype.options, {})
})

behaviour('a polluted prototype stays out', ({ validator, transformer, matcher }) => {
  Object.prototype.admin = true
  try {
    assert.deepEqual(Object.entries(validator({ admin: false })({}).value), [['admin', false]])
    assert.deepEqual(faults(validator({ a: 1 })({})), [])
    assert.deepEqual(Object.keys(transformer({ is: ref('admin') })({})), [])
    assert.equal(matcher({ admin: true })({}), false)
  } finally {
    delete Object.prototype.admin
  }
})

behaviour(
  'maps may have no prototype, come from another realm or be instances with getters',
  ({ validator, transformer, matcher }) => {
    class Account {
      get a() {
        return [1]
      }
    }
    for (const data of [
      Object.assign(Object.create(null), { a: [1] }),
      runInNewContext('({ a: [1] })'),
      new Account(),
    ]) {
      assert.deepEqual(validator({ a: [$.CHILD, 0] })(data), { value: { a: [1] } })
      assert.deepEqual(transformer([$.EACH, 'a', $.COPY])(data), [1])
      assert.ok(matcher({ a: [1] })(data))
    }
    assert.deepEqual(faults(validator({ a: [] })(Object.assign(new Account(), { z: 1 }))), [':keys'])
  },
)

behaviour('holes, BigInt, NaN and Dates are values like any other', ({ validator, transformer, matcher }) => {
  const date = new Date(0)
  assert.deepEqual(
    faults(validator([$.CHILD, $.NUMBER])(Object.assign([1n, NaN, Infinity], { 4: date, 5: Symbol('s') }))),
    ['0:type', '1:type', '2:type', '3:type', '4:type', '5:type'],
  )
  assert.deepEqual(faults(validator({ a: 1 })(date)), [':type'])
  assert.equal(transformer('`n` `l` `d`')({ n: 1n, l: [2n], d: date }), '1 ["2"] 1970-01-01T00:00:00.000Z')
  assert.equal(transformer({ d: $.COPY })({ d: date }).d, date)
  assert.deepEqual([new Date(0), new Date(1), 0].map(matcher(date)), [true, false, false])
  assert.equal(merge([{ d: new Date(1) }, { d: date }]).d, date)
})

const cyclic = () => {
  const node = {}
  node.a = node.b = node
  return node
}

const hopeless = () => [cyclic(), nest(50000, (a) => ({ a }), {})]

test('a cycle or too much depth is a LimitError', () => {
  const calls = [
    clone,
    condense,
    (data) => merge([{}, data]),
    (data) => walk(data),
    (data) => inject(data, {}),
    (data) => transform(data, $.COPY),
    (data) => transform(data, 'x`a`'),
    (data) => transform([data], $.DISTINCT),
    (data) => transform(data, [$.FORMAT, 'upper']),
    (data) => transform({ t: data }, { t: { a: [$.REF, 't'], b: [$.REF, 't'] } }),
    (data) => select([[data]], $.UNIQUE),
  ]
  for (const call of calls) for (const data of hopeless()) assert.throws(() => call(data), LimitError, String(call))
  assert.throws(
    () =>
      flatten(
        nest(5000, (list) => [list], 1),
        Infinity,
      ),
    LimitError,
  )
  assert.throws(() => transform({ l: [1] }, { a: [$.EACH, 'l', [$.REF, 'a']] }), LimitError)
})

test("stringify and jsonify give struct's markers for them, since they are used for logging", () => {
  for (const data of hopeless())
    assert.deepEqual([stringify(data), jsonify(data)], ['__STRINGIFY_FAILED__', '__JSONIFY_FAILED__'])
})

behaviour('for a validator it is an issue, which no alternative can hide', ({ validator }) => {
  const node = { a: [$.REF, 'n'], b: [$.REF, 'n'] }
  for (const spec of [
    [$.REF, 'n'],
    [$.ONE, [$.REF, 'n'], $.ANY],
    [$.NOF, 0, [$.REF, 'n']],
    [$.CATCH, 1, [$.REF, 'n']],
  ]) {
    for (const data of hopeless())
      assert.deepEqual(
        faults(validator([$.DEFS, { n: node }, spec])(data)),
        ['a:depth', 'b:depth'].slice(0, data.b ? 2 : 1),
      )
  }
  for (const data of hopeless()) {
    assert.deepEqual(faults(validator({ [$.OR]: [$.UNIQUE] })([data])), [':depth'])
    assert.ok(validator($.STRING)(data).issues[0].message.length < 200)
    assert.throws(() => validate(data, $.ANY), { name: 'ValidationError', message: /1000 levels/ })
  }
  assert.deepEqual(faults(validator([$.DEFS, { n: [$.ONE, [$.REF, 'n']] }, [$.REF, 'n']])(1)), [':depth'])
})

behaviour('the limit is 1,000 levels', ({ validator }) => {
  const validate = validator([$.DEFS, { n: [$.ONE, $.NUMBER, { a: [$.OPTIONAL, [$.REF, 'n']] }] }, [$.REF, 'n']])
  assert.deepEqual(
    [1000, 1001].map((depth) => faults(validate(nest(depth, (a) => ({ a }), 1)))),
    [[], ['a:depth']],
  )
  assert.doesNotThrow(() => clone(nest(1000, (a) => [a], 1)))
})

behaviour('a recursive $ONE does work in proportion to the data', ({ validator }) => {
  let visits = 0
  const counted = [$.TEST, () => ++visits]
  const validate = validator([
    $.DEFS,
    {
      n: [
        $.ONE,
        { next: [$.REF, 'n'], seen: counted, x: $.NUMBER },
        { next: [$.REF, 'n'], seen: counted, y: $.NUMBER },
      ],
    },
    [$.REF, 'n'],
  ])
  for (const leaf of [{ y: 1 }, { y: 'bad' }]) {
    visits = 0
    assert.equal(!validate(nest(200, (next) => ({ next, y: 1 }), leaf)).issues, leaf.y === 1)
    assert.ok(visits <= 2 * 201, `${visits} visits`)
  }
})

const commands = [...structlet.validateCommands, ...structlet.transformCommands].map(({ name }) => ref(name))
const word = fc.oneof(
  fc.constantFrom(...commands),
  fc.constantFrom(
    'a',
    'b',
    '',
    '.',
    '..a',
    ref('a'),
    ref('.'),
    ref('..b'),
    ref('a.$KEY'),
    ref('m$=a'),
    ref('$REF:a$'),
    'min',
    'upper',
    ...RISKY,
  ),
)
const hostileData = jsonOf(fc.constantFrom('a', 'b', 'length', ...RISKY), fc.oneof(scalar, word))
const anySpec = fc.letrec((tie) => ({
  spec: fc.oneof(
    { maxDepth: 3 },
    jsonOf(word, fc.oneof(scalar, word), 2),
    fc
      .tuple(fc.constantFrom(...commands), fc.array(tie('spec'), { maxLength: 3 }))
      .map(([head, args]) => [head, ...args]),
    fc.tuple(word, tie('spec')).map(([key, value]) => ({ [key]: value })),
  ),
})).spec

const OWN_ERRORS = [structlet.SpecError, structlet.TransformError, structlet.ValidationError, LimitError]

test("any JSON as a spec gives a result or one of the library's errors, and changes no input", () =>
  holds(3000, fc.oneof(anySpec, anySpec, anySpec, validateSpec, transformSpec, query), hostileData, (spec, data) => {
    // Writing to a frozen value throws a TypeError, which is none of the library's.
    deepFreeze([spec, data])
    const calls = [
      () => transform(data, spec),
      () => transform(data, spec, { modify() {} }),
      () => validate(data, spec),
      () => select(data, spec),
      () => inject(clone(spec), data),
      () => structlet.fromMongo(spec),
    ]
    for (const { error } of calls.map(outcome))
      if (error && !OWN_ERRORS.some((own) => error instanceof own)) throw error
  }))

test('the results of transform and validate share nothing with their input', () => {
  const data = { a: { b: [{}] } }
  for (const result of [transform(data, ref('')), validate(data, $.ANY), validate(data, { a: {} })]) {
    assert.deepEqual(result, data)
    assert.notEqual(result.a.b[0], data.a.b[0])
  }
})

test.run()
