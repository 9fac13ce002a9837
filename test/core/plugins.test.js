import assert from 'node:assert/strict'
import {
  adopt,
  attempt,
  check,
  compile,
  convert,
  defineCommand,
  enter,
  refuse,
  report,
  select,
  SpecError,
  transform,
  TransformError,
  validate,
} from 'structlet'
import { test } from 'uvu'
import { onEachEngine } from '../support/engines.js'
import { $, faults, ref } from '../support/specs.js'

const behaviour = onEachEngine(test)

const $EVEN = check('$EVEN', (value) => typeof value === 'number' && value % 2 === 0, 'an even number')
const $CENTS = convert('$CENTS', (value) => Math.round(Number(value) * 100))

behaviour('one check serves validate, select and the queries of a transform', ({ validator, matcher, transformer }) => {
  assert.deepEqual(validator({ n: $.EVEN }, [$EVEN])({ n: 3 }).issues, [
    {
      code: '$EVEN',
      path: ['n'],
      received: 'integer',
      expected: 'an even number',
      message: 'Expected field n to be an even number, but found integer: 3.',
    },
  ])
  assert.deepEqual([{ n: 1 }, { n: 2 }].map(matcher({ n: $.EVEN }, [$EVEN])), [false, true])
  assert.deepEqual(transformer([$.FILTER, $.EVEN], [$EVEN])([1, 2]), [2])
})

behaviour('a check with an argument has both spellings, and vets that argument', ({ validator, matcher }) => {
  const $PREFIX = check(
    '$PREFIX',
    (value, prefix) => String(value).startsWith(prefix),
    (prefix) => `starting with ${prefix}`,
    (prefix) => typeof prefix === 'string',
  )
  assert.deepEqual(validator([$.PREFIX, 'a', $.TRIM], [$PREFIX])(' ab'), { value: 'ab' })
  assert.equal(validator({ [$.PREFIX]: 'a' }, [$PREFIX])('b').issues[0].expected, 'starting with a')
  assert.equal(matcher({ [$.PREFIX]: 'a' }, [$PREFIX])('ab'), true)
  assert.throws(() => validator({ [$.PREFIX]: 1 }, [$PREFIX]), SpecError)
})

behaviour('a converter leaves missing and null alone', ({ transformer }) => {
  assert.deepEqual(transformer({ a: $.CENTS, b: $.CENTS, c: $.CENTS }, [$CENTS])({ a: '1.5', b: null }), {
    a: 150,
    b: null,
  })
})

behaviour('a converter may refuse, and what it throws is an issue', ({ validator, transformer }) => {
  const $URI = convert('$URI', (value) => (typeof value === 'string' ? decodeURIComponent(value) : refuse('text')))
  const { issues } = validator([$.CHILD, $.URI], [$URI])([1, '%'])
  assert.deepEqual(faults({ issues }), ['0:$URI', '1:convert'])
  assert.ok(issues[1].cause instanceof URIError)
  assert.throws(() => transformer({ a: $.URI }, [$URI])({ a: 1 }), TransformError)
})

behaviour('defineCommand can do what a built-in does', ({ validator }) => {
  const $LENIENT = defineCommand('$LENIENT', {
    operations: ['validate'],
    list: (site, [, spec]) => {
      const step = compile(site, spec, 1)
      return (items, up) => {
        if (!Array.isArray(items)) return report(items, up, { expected: 'list' })
        const scope = enter(items, up)
        const results = items.map((item, index) => ((scope.key = index), attempt(step, item, scope)))
        const good = results.filter(({ issues }) => !issues.length)
        return (good.length ? good : results).map((result) => adopt(result, scope))
      }
    },
  })
  const validate = validator({ l: [$.LENIENT, $.NUMBER] }, [$LENIENT])
  assert.deepEqual(validate({ l: [1, 'x', 2] }), { value: { l: [1, 2] } })
  assert.deepEqual(faults(validate({ l: ['x'] })), ['l.0:type'])
})

test('options.commands adds to the one-call forms', () => {
  assert.equal(validate(2, $.EVEN, { commands: [$EVEN] }), 2)
  assert.equal(transform({ p: 2 }, [$.PIPE, ref('p'), $.CENTS], { commands: [$CENTS] }), 200)
  assert.deepEqual(select([1, 2], $.EVEN, { commands: [$EVEN] }), [2])
})

test.run()
