// Work is counted here, and never timed. The benchmark's scale table has the times.
import assert from 'node:assert/strict'
import { adopt, attempt, check, compile, defineCommand, report, transform, validator, validatorAsync } from 'structlet'
import { jsonSchemaCommands } from 'structlet/json-schema'
import { test } from 'uvu'
import { $, faults, nest, ref } from '../support/specs.js'

const NEXT = [$.OPTIONAL, [$.REF, 'node']]

/** Validates with a spec made around `$COUNTED`, and tells how often that has run. */
const visitsOf = (node, data) => {
  let visits = 0
  const $TRY = defineCommand('$TRY', {
    operations: ['validate'],
    list: (site, list) => {
      const steps = list.slice(1).map((spec, index) => compile(site, spec, index + 1))
      return (value, scope) => adopt(steps.map((step) => attempt(step, value, scope)).at(-1), scope)
    },
  })
  const commands = [...jsonSchemaCommands, $TRY, check('$COUNTED', () => ++visits)]
  const result = validator([$.DEFS, { node }, [$.REF, 'node']], commands)(data)
  return { visits, result }
}

const branch = (name) => ({ seen: $.COUNTED, next: NEXT, [name]: 1, [$.OPEN]: true })
const [left, right] = [branch('a'), branch('b')]

const forks = {
  $ONE: [$.ONE, { ...left, never: $.STRING }, right],
  $ALL: [$.ALL, left, right],
  $NOF: [$.NOF, 2, left, right],
  $PIPE: [$.PIPE, left, right],
  $GIVEN: [$.GIVEN, left, right, right],
  $BYKEY: { seen: $.COUNTED, [$.CHILD]: [$.BYKEY, { '^n': NEXT, t$: NEXT }, $.ANY] },
  'a plugin that makes attempts': [$.TRY, left, right],
  'choices inside each other': [$.ONE, [$.PIPE, [$.NOF, 1, left], $.NULL], [$.PIPE, [$.ALL, left, right], right]],
}

for (const [name, node] of Object.entries(forks)) {
  test(`recursion through ${name} does work in proportion to the depth`, () => {
    for (const leaf of [{}, { next: 'bad' }]) {
      const { visits, result } = visitsOf(
        node,
        nest(100, (next) => ({ next }), leaf),
      )
      assert.equal(!result.issues, !leaf.next)
      assert.ok(visits >= 100 && visits <= 30 * 100, `${visits} visits`)
    }
  })
}

test('a pipe that recurses twice fills in the defaults of both steps, at every level', () =>
  assert.deepEqual(visitsOf(forks.$PIPE, { next: { next: { a: 5 } } }).result, {
    value: { a: 1, b: 1, next: { a: 1, b: 1, next: { a: 5, b: 1 } } },
  }))

test('a pipe that recurses twice still applies a converter each time', () => {
  const step = { text: $.ESCAPEHTML, next: NEXT }
  assert.deepEqual(visitsOf([$.PIPE, step, step], { text: '&', next: { text: '&' } }).result.value, {
    text: '&amp;amp;',
    next: { text: '&amp;amp;amp;amp;' },
  })
})

test('a trial words only the issues that are reported in the end', () => {
  let wordings = 0
  const $NO = {
    name: '$NO',
    value: () => (value, scope) => report(value, scope, { message: () => `No ${++wordings}` }),
  }
  const run = (spec) => validator({ a: spec }, [...jsonSchemaCommands, $NO])({ a: { b: 1 } })
  const bad = { b: $.NO }
  for (const spec of [
    [$.ONE, bad, $.ANY],
    [$.ONE, [$.ALL, bad, bad], [$.MESSAGE, 'Own', bad], { ...bad, [$.NEEDS]: { b: ['c'] } }, $.ANY],
    [$.NOF, 0, bad],
    [$.CATCH, 1, bad],
    [$.GIVEN, bad, $.NULL, $.ANY],
  ])
    assert.deepEqual([faults(run(spec)), wordings], [[], 0])
  assert.equal(run([$.ONE, $.NULL, [$.ONE, bad]]).issues[0].message, 'No 1')
})

test('a trial that is dropped leaves no deferred rule behind', async () => {
  const refuse = [$.ASYNC, async () => false]
  const spec = {
    a: [$.ONE, { x: refuse, y: $.STRING }, $.ANY],
    b: [$.COERCE, [$.OPTIONAL, [$.PIPE, refuse, $.STRING]]],
  }
  assert.deepEqual(await validatorAsync(spec, jsonSchemaCommands)({ a: {}, b: '' }), { value: { a: {} } })
})

test('$MERGE and $UNIQUE read each part of the data a fixed number of times', () => {
  let reads = 0
  const counted = (map) => new Proxy(map, { ownKeys: (target) => (reads++, Reflect.ownKeys(target)) })
  const maps = Array.from({ length: 200 }, (_, index) => ({ all: counted({ [`k${index}`]: index }) }))
  assert.equal(Object.keys(transform(maps, { [$.MERGE]: ref('.') }).all).length, 200)
  assert.equal(reads, 200)

  reads = 0
  const lists = nest(100, (inner) => [inner, 1], counted({}))
  assert.deepEqual(faults(visitsOf([$.ONE, [$.PIPE, $.UNIQUE, [$.CHILD, [$.REF, 'node']]], $.ANY], lists).result), [])
  assert.ok(reads <= 5, `${reads} reads`)
})

test("a rule's context has its path at any depth", () => {
  const paths = []
  const spec = [$.TEST, (_value, { path }) => paths.push(path)]
  for (const depth of [2, 40])
    validator(
      nest(depth, (a) => ({ a }), spec),
      jsonSchemaCommands,
    )({})
  assert.deepEqual(paths, [Array(2).fill('a'), Array(40).fill('a')])
})

test.run()
