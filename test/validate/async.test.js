import assert from 'node:assert/strict'
import { setImmediate as tick } from 'node:timers/promises'
import { $MESSAGE, defineCommand, refuse, SpecError, validateCommands, validator, validatorAsync } from 'structlet'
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

/** A lookup that lists the values that it was asked about. */
const counted = (find = (id) => ({ id })) => {
  const asked = []
  return { asked, find: async (value) => (asked.push(value), find(value)) }
}

test('$AWAIT replaces its value, which later steps and other fields then see', async () => {
  const { asked, find } = counted((id) => ({ id, team: id + 1 }))
  const user = [$.PIPE, [$.AWAIT, find, $.INTEGER], { id: [$.LT, 5], team: [$.AWAIT, find] }]
  const team = [$.EQ, { [$.FIELD]: '.user.team.id' }]
  for (const spec of [
    { user, team },
    { team, user },
  ]) {
    assert.deepEqual((await compile(spec)({ user: 1, team: 2 })).value, {
      user: { id: 1, team: { id: 2, team: 3 } },
      team: 2,
    })
    assert.deepEqual(asked.splice(0), [1, 2])
    assert.deepEqual(faults(await compile(spec)({ user: 1, team: 3 })), ['team:$EQ'])
    asked.length = 0
  }
  assert.deepEqual(faults(await compile({ user })({ user: 7 })), ['user.id:$LT'])
})

test('lookups run side by side, once each, however many there are', async () => {
  const { asked, find } = counted()
  const ids = Array.from({ length: 2500 }, (_item, index) => index)
  const result = compile([$.CHILD, [$.AWAIT, find]], { maxIssues: 2 })(ids)
  assert.equal(asked.length, ids.length)
  assert.deepEqual([(await result).value, asked], [ids.map((id) => ({ id })), ids])
  let next = 0
  assert.deepEqual(await compile([$.AWAIT, find, [$.DEFAULT, () => next++, 0]])(undefined), { value: { id: 0 } })
})

test('a lookup may refuse, and a choice then goes on', async () => {
  const lookUp = [$.AWAIT, async (id) => (id ? { id } : refuse('a known user'))]
  assert.deepEqual(
    (await compile({ a: lookUp })({ a: 0 })).issues[0].message,
    'Expected field a to be a known user, but found integer: 0.',
  )
  assert.deepEqual(await compile([$.CHILD, [$.ONE, lookUp, $.NUMBER]])([0, 1]), { value: [0, { id: 1 }] })
  assert.deepEqual(await compile([$.COERCE, { a: [$.OPTIONAL, [$.AWAIT, assert.fail, $.INTEGER]] }])({ a: '' }), {
    value: {},
  })
  await assert.rejects(compile([$.AWAIT, () => Promise.reject(new Error('down'))])(1), /down/)
  assert.throws(() => validator(lookUp, validateCommands), /validatorAsync/)
})

test('with eager, the async rules of valid fields run beside the issues of others', async () => {
  const { asked, find } = counted(() => refuse('known'))
  const never = [$.ASYNC, assert.fail]
  const spec = {
    name: [$.MESSAGE, { text: '{value} is taken' }, [$.ASYNC, async () => false, $.STRING]],
    user: [$.AWAIT, find, $.INTEGER],
    short: [$.RULES, [$.LEN, 3], never],
    rows: [$.ALL, [$.CHILD, $.NUMBER], never],
    both: [$.RULES, [$.ASYNC, async () => 'One'], [$.ASYNC, async () => 'Two']],
  }
  const data = { name: 'root', user: 1, short: 'a', rows: [''], z: 1 }
  assert.deepEqual([faults(await compile(spec)(data)), asked], [['rows.0:type', 'short:$LEN', ':keys'], []])
  const result = await compile(spec, { eager: true })(data)
  assert.deepEqual(faults(result), [
    'both:$ASYNC',
    'both:$ASYNC',
    'name:$ASYNC',
    'rows.0:type',
    'short:$LEN',
    'user:$AWAIT',
    ':keys',
  ])
  assert.equal(result.issues[2].message, 'root is taken')
})

test("a plugin's own deferred rule waits for all the rest, also with eager", async () => {
  const $LATER = defineCommand('$LATER', {
    operations: ['validate'],
    value:
      () =>
      (value, { issues }) => {
        issues.deferred = [async () => [{ code: 'later', path: ['a'], message: 'No' }]]
        return value
      },
  })
  const validate = validatorAsync({ a: [$MESSAGE, 'Own', $LATER], b: 0 }, { eager: true })
  assert.deepEqual([faults(await validate({})), faults(await validate({ b: '' }))], [['a:later'], ['b:type']])
})

test.run()
