import assert from 'node:assert/strict'
import { setImmediate as tick } from 'node:timers/promises'
import { SpecError, validateCommands, validatorAsync } from 'structlet'
import { test } from 'uvu'
import { $, faults } from '../support/specs.js'

const compile = (spec, options) => validatorAsync(spec, validateCommands, options)

/** A rule whose answers the test gives when it chooses. */
const heldRule = () => {
  const calls = []
  return {
    calls,
    spec: [
      $.ASYNC,
      (value, context) => new Promise((resolve, reject) => calls.push({ value, ...context, resolve, reject })),
    ],
  }
}

const unhandledDuring = async (work) => {
  const seen = []
  const note = (reason) => seen.push(reason)
  process.on('unhandledRejection', note)
  await work()
  await tick()
  process.off('unhandledRejection', note)
  return seen
}

test('rules run side by side, each with its own path', async () => {
  const { calls, spec } = heldRule()
  const result = compile({ l: [$.CHILD, spec] })({ l: ['a', 'b', 'c'] })
  assert.deepEqual(
    calls.map(({ path }) => path),
    [
      ['l', 0],
      ['l', 1],
      ['l', 2],
    ],
  )
  calls[2].resolve('Taken')
  calls[1].resolve(true)
  calls[0].resolve(false)
  assert.deepEqual(faults(await result), ['l.0:$ASYNC', 'l.2:$ASYNC'])
})

test('no rule runs until the rest has passed, nor one of an alternative that failed', async () => {
  const { calls, spec } = heldRule()
  assert.deepEqual(faults(await compile({ a: spec, b: $.STRING })({})), ['b:type'])
  assert.deepEqual(await compile([$.ONE, { a: spec, b: $.STRING }, { a: 1 }])({}), { value: { a: 1 } })
  assert.equal(calls.length, 0)
})

test('overlapping calls keep their own issues', async () => {
  const { calls, spec } = heldRule()
  const validate = compile({ a: [$.MESSAGE, 'No', spec] })
  const [first, second] = [validate({ a: 1 }), validate({ a: 2 })]
  calls[1].resolve(false)
  calls[0].resolve(true)
  assert.deepEqual([await first, (await second).issues.map(({ message }) => message)], [{ value: { a: 1 } }, ['No']])
})

test('a rejection settles the call, stops the other rules and leaves nothing unhandled', async () => {
  const { calls, spec } = heldRule()
  const unhandled = await unhandledDuring(async () => {
    const result = compile([spec, spec])([1, 2])
    calls[0].reject(new Error('down'))
    await assert.rejects(result, /down/)
    assert.ok(calls[1].signal.aborted)
    calls[1].reject(new Error('late'))
    await assert.rejects(compile([$.ASYNC, (value) => assert.fail(value)])('thrown at once'), /thrown at once/)
  })
  assert.deepEqual(unhandled, [])
})

test('an abort settles the call, though a rule ignores it', async () => {
  const { calls, spec } = heldRule()
  const controller = new AbortController()
  const unhandled = await unhandledDuring(async () => {
    const result = compile(spec)(1, { signal: controller.signal })
    controller.abort()
    await assert.rejects(result, { name: 'AbortError' })
    calls[0].reject(new Error('late'))
    await assert.rejects(compile(spec)(1, { signal: controller.signal }), { name: 'AbortError' })
  })
  assert.deepEqual([unhandled, calls.length], [[], 1])
})

test('a rule whose answer would come too late is a SpecError', () => {
  const { spec } = heldRule()
  for (const wrong of [
    [$.CATCH, 1, spec],
    [$.NOF, 0, spec],
  ])
    assert.throws(() => compile(wrong), SpecError)
})

test.run()
