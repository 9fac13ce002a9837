// Compares with @voxgig/struct on generated specs and data. The generators stay clear of the deliberate
// differences, each of which docs/migrating.md shows with an example that the tests run.
import struct from '@voxgig/struct'
import fc from 'fast-check'
import assert from 'node:assert/strict'
import * as structlet from 'structlet'
import { test } from 'uvu'
import { holds, json, jsonOf, key, listOf, mapOf, scalar } from './support/property.js'
import { $, outcome, ref } from './support/specs.js'

const copy = (value) => (value === undefined ? value : JSON.parse(JSON.stringify(value)))

/** After one fault in a list, struct skips bad items and faults good ones, so only its first message can be trusted. */
const firstMessage = (message) => message.split(' | ')[0]

/** The result, and the arguments afterwards, or that it threw. */
const observe = (library, name, args, { keepsArguments = true, message = false } = {}) => {
  const given = args.map(copy)
  const { value, error } = outcome(() => library[name](...given))
  return error
    ? { threw: message ? firstMessage(error.message) : true }
    : { value: copy(value), given: keepsArguments && copy(given) }
}

const assertSame = (name, args, options) =>
  assert.deepEqual(observe(structlet, name, args, options), observe(struct, name, args, options))

const index = fc.constantFrom(-5, -1, 0, 1, 2, 7)
const anyKey = fc.oneof(key, index, fc.constantFrom('0', '1', '-1', '', 1.5, null, undefined, true))
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined })
const keys = listOf(fc.constantFrom('a', 'b', 'c', '0', '1'), { minLength: 1 })
const path = fc.oneof(
  keys,
  keys.map((parts) => parts.join('.')),
)
const pattern = fc.constantFrom('a+', '(a)|(b)', '^b', '\\d*')
const text = fc.constantFrom('', 'aab', 'b1a22', 'a.b*c', 'a b/c?')

const utilities = {
  ...Object.fromEntries(
    'clone isempty isfunc iskey islist ismap isnode items keysof size strkey typify condense iscondensed jt'
      .split(' ')
      .map((name) => [name, [maybe(json)]]),
  ),
  ...Object.fromEntries('escre escurl re_escape'.split(' ').map((name) => [name, [text]])),
  ...Object.fromEntries('re_test re_find re_find_all'.split(' ').map((name) => [name, [pattern, text]])),
  re_replace: [pattern, text, fc.constantFrom('-', '[$1]')],
  getprop: [json, anyKey, maybe(scalar)],
  getelem: [json, anyKey, maybe(scalar)],
  getdef: [maybe(scalar), scalar],
  haskey: [json, anyKey],
  setprop: [json, anyKey, json],
  delprop: [json, anyKey],
  getpath: [json.filter((store) => store !== null), path],
  setpath: [mapOf(key, json), path, scalar],
  flatten: [json, maybe(fc.nat(3))],
  slice: [json, maybe(index), maybe(index)],
  pad: [json, maybe(index), maybe(text)],
  join: [
    listOf(fc.constantFrom('aa', '/bb', 'cc/', '//dd//', 'ee//ff', '/'), { maxLength: 4 }),
    fc.constantFrom('/', ',', '--', undefined),
    maybe(fc.boolean()),
  ],
  jsonify: [json, maybe(fc.record({ indent: fc.nat(4) }))],
  stringify: [json, maybe(index)],
  pathify: [fc.oneof(json, listOf(anyKey)), maybe(index), maybe(index)],
  typename: [fc.nat(31).map((bit) => 1 << bit)],
  jm: [scalar, json, scalar],
}

for (const [name, args] of Object.entries(utilities)) {
  test(`${name} agrees with struct`, () => holds(200, fc.tuple(...args), (given) => assertSame(name, given)))
}

test('merge agrees with struct', () =>
  holds(500, listOf(json), maybe(fc.integer({ min: 1, max: 3 })), (values, depth) =>
    assertSame('merge', [values, depth], { keepsArguments: false }),
  ))

test('walk and filter visit what struct visits', () =>
  holds(200, json, maybe(fc.nat(3)), (data, depth) => {
    const visits = (library) => {
      const log = []
      const note = (name, value, _parent, at) => (
        log.push([name, copy(value), [...at]]),
        typeof value === 'number' ? value + 1 : value
      )
      return [library.walk(copy(data), note, note, depth), log, library.filter(data, ([, value]) => !!value)]
    }
    assert.deepEqual(visits(structlet), visits(struct))
  }))

test('expand and a view read what struct has condensed', () =>
  holds(200, json, path, (data, at) => {
    const condensed = struct.condense(data)
    assertSame('expand', [condensed])
    assertSame('getpath', [condensed, at])
    for (const method of ['get', 'keys', 'has'])
      assert.deepEqual(structlet.condenseview(condensed)[method](at), struct.condenseview(condensed)[method](at))
  }))

const present = fc.constantFrom(true, false, 0, 1, 2.5, 'x', 'yy')
const line = fc.record({ id: fc.constantFrom('p', 'q', 'r'), a: present, b: fc.record({ c: present }) })
const order = fc.record({
  id: fc.constantFrom('k', 'l'),
  a: present,
  b: fc.record({ c: present }),
  lines: listOf(line, { minLength: 1 }),
})
const shop = fc.record({
  a: present,
  b: fc.record({ c: present, d: present }),
  orders: listOf(order, { minLength: 1 }),
  byId: mapOf(key, line, { minKeys: 1 }),
})

const field = fc.constantFrom('a', 'x', 'y')
const absolute = fc.constantFrom('a', 'b', 'b.c', 'none', 'orders.0.id').map(ref)
const leaf = (...relative) =>
  fc.oneof(
    present,
    absolute,
    fc.constantFrom(...relative).map(ref),
    fc.constantFrom(...relative).map((each) => `<${ref(each)}|${ref('a')}>`),
    fc.constant($.COPY),
    fc.constant([$.FORMAT, 'upper', ref('b.c')]),
  )
const withMerge = (fields) =>
  fc.oneof(
    fields,
    fields,
    fields.map((map) => ({ ...map, [$.MERGE]: ref('b') })),
  )
const lineTemplate = mapOf(field, fc.oneof(leaf('.id', '.a', '.b.c'), fc.constant($.KEY)))
const eachLine = fc.tuple(fc.constant($.EACH), fc.constantFrom('orders.0.lines', 'byId'), lineTemplate)
const orderTemplate = withMerge(
  mapOf(field, fc.oneof(leaf('.id', '.b.c', '...a'), eachLine, mapOf(field, leaf('..id', '..a')))),
)
const pack = fc
  .tuple(fc.constantFrom('orders', 'byId'), lineTemplate)
  .map(([source, template]) => ({ [$.PACK]: [source, { ...template, [$.KEY]: 'id' }] }))
const transformSpec = fc
  .tuple(
    withMerge(
      mapOf(
        field,
        fc.oneof(
          leaf('.a', '.b.d'),
          fc.tuple(fc.constant($.EACH), fc.constant('orders'), orderTemplate),
          eachLine,
          pack,
        ),
      ),
    ),
    mapOf(field, fc.oneof(present, absolute)),
    fc.boolean(),
  )
  .map(([spec, shared, refers]) => (refers ? { ...spec, shared, again: [$.REF, 'shared'] } : spec))

test('transform agrees with struct', () =>
  holds(300, shop, transformSpec, (data, spec) => assertSame('transform', [data, spec], { keepsArguments: false })))

test('inject agrees with struct', () =>
  holds(
    200,
    jsonOf(key, fc.oneof(present, fc.constantFrom(ref('a'), ref('b.c'), `${ref('b')}!${ref('none')}`))),
    shop,
    (spec, store) => assertSame('inject', [spec, store]),
  ))

const type = fc.constantFrom($.STRING, $.NUMBER, $.INTEGER, $.DECIMAL, $.BOOLEAN, $.MAP, $.LIST, $.ANY)
const { validateSpec } = fc.letrec((tie) => ({
  validateSpec: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      type,
      fc.constantFrom(1, 'x', true),
      fc.tuple(fc.constant($.ONE), type, type),
      fc.tuple(fc.constant($.EXACT), present, present),
    ),
    mapOf(key, tie('validateSpec'), { minKeys: 1 }),
    mapOf(key, tie('validateSpec'), { minKeys: 1 }).map((map) => ({ ...map, [$.OPEN]: true })),
    tie('validateSpec').map((item) => [$.CHILD, item]),
    tie('validateSpec').map((item) => ({ [$.CHILD]: item })),
  ),
}))

/** Data in the shape of a spec, mostly right. */
const dataFor = (spec) => {
  if (spec?.[0] === $.CHILD) return listOf(dataFor(spec[1]))
  if (spec?.[$.CHILD] !== undefined) return mapOf(key, dataFor(spec[$.CHILD]))
  if (spec?.constructor === Object)
    return fc.record(
      Object.fromEntries(
        Object.entries(spec).flatMap(([name, inner]) => (name[0] === '`' ? [] : [[name, dataFor(inner)]])),
      ),
    )
  const right = {
    [$.STRING]: 'x',
    [$.NUMBER]: 2.5,
    [$.INTEGER]: 1,
    [$.DECIMAL]: 2.5,
    [$.BOOLEAN]: false,
    [$.MAP]: { a: 1 },
    [$.LIST]: [1],
  }
  const sample = Array.isArray(spec) ? spec[1] : spec
  return fc.oneof({ weight: 6, arbitrary: fc.constant(right[sample] ?? (sample === $.ANY ? 1 : sample)) }, present)
}

test('validate agrees with struct, in its first message too', () =>
  holds(
    400,
    validateSpec.chain((spec) => fc.tuple(dataFor(spec), fc.constant(spec))),
    ([data, spec]) => assertSame('validate', [{ top: data }, { top: spec }], { message: true, keepsArguments: false }),
  ))

const number = fc.nat(3)
const { query } = fc.letrec((tie) => ({
  query: fc.oneof(
    { maxDepth: 2 },
    fc.record(
      {
        a: fc.oneof(number, mapOf(fc.constantFrom($.GT, $.GTE, $.LT, $.LTE), number, { minKeys: 1, maxKeys: 1 })),
        b: fc.oneof(fc.constantFrom('x', $.STRING), fc.constant({ [$.LIKE]: '^y' })),
        c: fc.record({ d: number }),
      },
      { requiredKeys: [] },
    ),
    ...[$.AND, $.OR].map((name) => listOf(tie('query')).map((terms) => ({ [name]: terms }))),
    tie('query').map((term) => ({ [$.NOT]: term })),
  ),
}))
const record = fc.record({ a: number, b: fc.constantFrom('x', 'yy', ''), c: fc.record({ d: number }) })

test('select agrees with struct', () =>
  holds(200, fc.oneof(listOf(record), mapOf(key, record)), query, (records, given) =>
    assertSame('select', [records, given], { keepsArguments: false }),
  ))

test.run()
