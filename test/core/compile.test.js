import assert from 'node:assert/strict'
import { $CHILD, $COPY, $EACH, $GT, $STRING, $TRIM, check, matcher, SpecError, transformer, validator } from 'structlet'
import { test } from 'uvu'
import { onEachEngine } from '../support/engines.js'
import { $, nest, ref } from '../support/specs.js'

const behaviour = onEachEngine(test)

const refuses = (compile, message) =>
  assert.throws(compile, (error) => error instanceof SpecError && message.test(error.message))

test('a command that the table lacks is named with its place', () => {
  refuses(() => validator({ a: [{ b: $.NUMBER }] }, [$STRING]), /Add `\$NUMBER` to the table at a\.0\.b/)
  refuses(() => transformer([$.EACH, 'a', 1]), /\$EACH.* at <root>/)
  refuses(() => matcher({ a: { [$.GT]: 1 } }), /\$GT.* at a/)
  refuses(() => transformer(ref('a.$GET:b$')), /\$PATH/)
  refuses(() => validator({ a: ref('b') }), /\$PATH.* at a/)
})

test('a command has no meaning in another operation', () => {
  refuses(() => validator($.COPY, [$COPY]), /\$COPY/)
  refuses(() => validator([$.EACH, '', 1], [$EACH]), /\$EACH/)
  refuses(() => transformer($.STRING, [$STRING]), /\$STRING/)
  refuses(() => transformer({ [$.GT]: 1 }, [$GT]), /\$GT/)
  refuses(() => matcher($.TRIM, [$TRIM]), /\$TRIM/)
  refuses(() => matcher([$.CHILD, 1], [$CHILD]), /\$CHILD/)
})

const wrongSpecs = {
  validator: [
    [$.CHILD],
    [$.CHILD, 1, 2],
    $.CHILD,
    { [$.STRING]: 1 },
    [$.ONE],
    [$.EXACT],
    [$.OPTIONAL],
    [$.LEN, -1],
    [$.LEN, { min: 2, max: 1 }],
    [$.LEN, { mni: 1 }],
    [$.LEN, 1, '', ''],
    [$.RANGE, 5],
    [$.RANGE, { min: 1, max: 'z' }],
    [$.LIKE, '('],
    [$.MULTIPLE, 0],
    [$.NOF, 'x', 1],
    [$.CASE, 1, {}],
    [$.REF, 'none'],
    [$.TEST, 'x'],
    [$.ASYNC, () => true],
    [$.ONLY, 'x', 1],
    [$.MESSAGE, 1, 1],
    [$.DOC, 'x', 1],
    { [$.NEEDS]: { a: 'b' } },
    { [$.ONEKEY]: [] },
    { [$.FIELD]: '.a' },
    { [$.GT]: { a: 1 } },
    [$.PARSEDATE, 'dd.mm.yyyy'],
    [$.PARSENUMBER, 'not a locale'],
    [$.CLAMP, {}],
    [$.ROUND, 0.5],
    [$.REPLACE, '', 'a'],
    [$.DEFS, { unused: [$.ONE] }, 1],
    `${$.STRING} x`,
  ],
  transformer: [
    [$.EACH, 'a'],
    [$.EACH, 1, 1],
    [$.EACH, ref('a'), 1],
    $.EACH,
    { [$.PACK]: 'a' },
    { [$.PACK]: ['a', { [$.VAL]: 1, b: 1 }] },
    [$.FORMAT, 'toString', 1],
    [$.APPLY, 1],
    [$.TAKE, -1],
    [$.SORT, 1],
    [$.GROUP, []],
    [$.ADD],
    [$.ALT],
    [$.PIPE],
    [$.IF, {}],
    [$.FILTER, $.COPY],
    { [$.KEY]: 1 },
  ],
  matcher: [
    { [$.GT]: true },
    { [$.GT]: null },
    { [$.OR]: 1 },
    { [$.IN]: 1 },
    { [$.EXISTS]: 1 },
    { [$.MOD]: [0, 1] },
    { [$.EQ]: undefined },
    undefined,
    { $gt: 1 },
    { $elemMatch: {} },
  ],
}

behaviour('a wrong argument or placement names its place', (engine) => {
  for (const [factory, specs] of Object.entries(wrongSpecs)) {
    for (const spec of specs) refuses(() => engine[factory]({ here: spec }), / at here/)
  }
})

behaviour('a spec that is cyclic or too deep is refused', (engine) => {
  const cyclic = {}
  cyclic.self = cyclic
  const wrappers = [
    (a) => ({ a }),
    (a) => [a],
    (a) => [$.PIPE, a],
    (a) => [$.ONE, a],
    (a) => [$.ALT, a],
    (a) => ({ [$.NOT]: a }),
  ]
  for (const compile of Object.values(engine)) {
    for (const spec of [cyclic, ...wrappers.map((wrap) => nest(5000, wrap, 1))])
      assert.throws(() => compile(spec), SpecError)
  }
})

behaviour('a spec of 990 levels works', ({ validator, transformer, matcher }) => {
  const deep = nest(990, (a) => ({ a }), 1)
  assert.equal(JSON.stringify(validator(deep)(deep).value), JSON.stringify(deep))
  assert.equal(JSON.stringify(transformer(deep)()), JSON.stringify(deep))
  assert.ok(matcher(deep)(deep))
})

behaviour('a later command replaces an earlier one, and a whole name wins over a suffix', ({ validator }) => {
  assert.deepEqual(validator($.STRING, [check('$STRING', () => true)])(1), { value: 1 })
  const commands = [check('$SHA256', (value) => value === 256), check('$SHA', (value) => value === 0)]
  assert.deepEqual(validator([$.SHA256, $.SHA1], commands)([256, 0]), { value: [256, 0] })
})

behaviour('a spec is read once', ({ validator, transformer }) => {
  const spec = { a: 1 }
  const [validate, transform] = [validator(spec), transformer(spec)]
  spec.a = 'changed'
  assert.deepEqual([validate({}).value, transform({})], [{ a: 1 }, { a: 1 }])
})

test.run()
