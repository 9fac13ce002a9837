import assert from 'node:assert/strict'
import { check, en, localize, validate, validateCommands, validatorAsync } from 'structlet'
import { test } from 'uvu'
import { onEachEngine } from '../support/engines.js'
import { $, faults, nest, outcome, ref } from '../support/specs.js'

const behaviour = onEachEngine(test)

const field = (path) => ({ [$.FIELD]: path })
const NODE = [$.REF, 'node']
const recursive = (node, body = NODE) => [$.DEFS, { node }, body]

behaviour('recursion ends at a missing value or null only where it could not end otherwise', ({ validator }) => {
  const run = (next, data) => faults(validator(recursive({ id: $.INTEGER, next }))(data))
  for (const next of [NODE, [$.DOC, {}, NODE], [$.TEST, () => true, NODE]])
    assert.deepEqual([run(next, { id: 1 }), run(next, { id: 1, next: null })], [[], []])
  assert.deepEqual(run([$.OPTIONAL, NODE], { id: 1, next: null }), ['next.id:type'])
  assert.deepEqual(run([$.ONE, $.NULL, NODE], { id: 1 }), ['next:$ONE'])
  assert.deepEqual(run([$.NULLABLE, NODE], { id: 1 }), ['next.id:type', 'next.next:required'])
  const sum = recursive([$.ONE, $.NUMBER, { left: NODE, right: NODE }])
  assert.deepEqual(faults(validator(sum)({ left: 1 })), ['right:$ONE'])
})

behaviour('a field that is asked for early runs once, and keeps its place', ({ validator }) => {
  let calls = 0
  const spec = { a: [$.EQ, field('.b')], z: 1, b: [$.DEFAULT, () => ++calls, $.NUMBER] }
  assert.equal(JSON.stringify(validator(spec)({ a: 1 })), '{"value":{"a":1,"z":1,"b":1}}')
  assert.deepEqual(faults(validator(spec)({ a: 'x', b: 'x' })), ['b:type'])
})

behaviour('fields that compare with each other both see clean values', ({ validator }) => {
  const period = { from: [$.LT, field('.to'), $.NUMBER], to: [$.GT, field('.from'), $.NUMBER] }
  const run = (data) => faults(validator([$.COERCE, period])(data))
  assert.deepEqual(run({ from: '9', to: '10' }), [])
  assert.deepEqual(run({ from: '10', to: '9' }), ['from:$LT', 'to:$GT'])
  assert.deepEqual(run({ from: '1', to: 'x' }), ['to:type'])
  assert.ok(validator({ a: [$.LT, field('.b')], b: [$.GT, field('.a')] })({ a: 'x', b: 1 }).issues)
})

behaviour('a path from the root sees clean values inside the map that is running', ({ validator }) => {
  const spec = [$.COERCE, { p: { to: [$.GT, field('p.from'), 0], from: 0 } }]
  assert.deepEqual(validator(spec)({ p: { from: '9', to: '10' } }), { value: { p: { to: 10, from: 9 } } })
})

behaviour('a remembered verdict is not reused where the clean siblings differ', ({ validator }) => {
  const node = { n: [$.GT, field('..min'), 0], next: [$.OPTIONAL, NODE], min: 0 }
  const spec = recursive(node, [$.ONE, { min: 9, item: NODE }, { min: 1, item: NODE }])
  const inner = recursive({ n: [$.GT, field('min'), 0], next: [$.OPTIONAL, NODE] }, spec[2])
  assert.equal(validator(spec)({ item: { n: 5 } }).value.min, 1)
  assert.equal(validator(inner)({ item: { n: 20, next: { n: 5 } } }).value.min, 1)
})

behaviour("an optional blank reaches no rule of the user's", ({ validator }) => {
  for (const inner of [
    [$.TEST, assert.fail, $.TODATE],
    [$.PIPE, $.TONUMBER, $.NEVER],
    [$.PIPE, $.TONUMBER, 5],
    [$.DEFAULT, 5, $.TONUMBER],
  ])
    assert.deepEqual(validator({ a: [$.OPTIONAL, inner] }, [check('$NEVER', assert.fail)])({ a: ' ' }), { value: {} })
  assert.deepEqual(validator({ a: [$.OPTIONAL, $.TEXT], b: [$.NULLABLE, [$.OMIT, $.TEXT]] })({ a: '', b: '' }), {
    value: { a: '' },
  })
})

test('nor does it reach an async one', async () => {
  const checkDate = validatorAsync({ a: [$.OPTIONAL, [$.ASYNC, async () => false, $.TODATE]] }, validateCommands)
  assert.deepEqual(await checkDate({ a: '' }), { value: {} })
})

behaviour('$CASE keeps its tag with any branch, and converts it under $COERCE', ({ validator }) => {
  for (const branch of [
    {},
    { [$.CHILD]: $.NUMBER },
    [$.ONE, { n: 0 }],
    [$.PIPE, { n: 0 }, { n: 0 }],
    [$.COERCE, { n: 0 }],
  ])
    assert.deepEqual(validator([$.CASE, 't', { a: branch }])({ t: 'a', n: 1 }), { value: { t: 'a', n: 1 } })
  assert.deepEqual(validator([$.CASE, 't', { a: [$.CATCH, {}, { n: 0 }] }])({ t: 'a', n: '' }), { value: { t: 'a' } })
  assert.deepEqual(faults(validator([$.CASE, 't', { a: { m: { n: 0 } } }])({ t: 'a', m: { t: 'a' } })), ['m:keys'])
  assert.deepEqual(
    ['1', 'false'].map((t) => validator([$.COERCE, [$.CASE, 't', { 1: {}, false: { n: 0 } }]])({ t }).value.t),
    [1, false],
  )
})

behaviour('bad data makes no validator throw', ({ validator }) => {
  const $PREFIX = check('$PREFIX', (text, prefix) => text.startsWith(prefix), String)
  assert.equal(
    validator([$.CHILD, [$.PREFIX, 'a', $.STRING]], [$PREFIX], { maxIssues: 2 })([1, 2, 3, 4, 5]).issues.length,
    3,
  )
  assert.deepEqual(faults(validator({ [$.AT]: ['a', 1] })(nest(1500, (inner) => [inner], 1))), [':depth'])
})

behaviour('a value from meta appears in no issue', ({ validator }) => {
  const spec = { a: ref('s$=token'), b: ref('s$=pin') }
  const meta = { s: { token: 'hunter2', pin: 4711 } }
  const { issues } = validator(spec, [], { meta })({ a: 'x', b: 1 })
  assert.equal(issues.length, 2)
  assert.doesNotMatch(JSON.stringify([issues, localize(issues, en)]), /hunter2|4711|undefined/)
  assert.doesNotMatch(JSON.stringify(outcome(() => validate({}, spec, { meta })).error.issues), /hunter2/)
})

behaviour('a Date default accepts only Dates, and a bound for one may be ISO text', ({ validator }) => {
  assert.deepEqual(faults(validator({ a: new Date(0) })({ a: new Map() })), ['a:type'])
  const inRange = validator([$.RANGE, { min: '2024-01-01', lt: '2024-01-02T10:00' }, $.TODATE])
  assert.deepEqual(['2023-12-31', '2024-01-02 09:59', '2024-01-02 10:00'].map(inRange).map(faults), [
    [':$RANGE'],
    [],
    [':$RANGE'],
  ])
})

test.run()
