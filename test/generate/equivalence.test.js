import assert from 'node:assert/strict'
import { de, en, validateCommands } from 'structlet'
import { guard } from 'structlet/generate'
import { jsonSchemaCommands } from 'structlet/json-schema'
import { test } from 'uvu'
import { writeModule } from '../../dist/generate/module.js'
import { query, transformSpec, validateSpec } from '../support/arbitrary-specs.js'
import { builtEngine, engines, inlineEngines, runModule } from '../support/engines.js'
import { choices, drawer } from '../support/grammar/draw.js'
import { drawQuery } from '../support/grammar/query.js'
import { drawRecords, drawTransformSpec } from '../support/grammar/transform.js'
import { drawInputs, drawValidateSpec } from '../support/grammar/validate.js'
import { holds, json, listOf } from '../support/property.js'
import { $, deepFreeze, nest, outcome, show } from '../support/specs.js'

const inputs = listOf(json, { minLength: 6, maxLength: 6 }).map((list) => deepFreeze([undefined, {}, ...list]))

const observe = (run, data) => {
  const { value, error } = outcome(() => run(data))
  return { value, order: JSON.stringify(value), error: error && [error.name, error.issues] }
}

const agreeOn = (factory, arbitrary) =>
  holds(500, arbitrary, inputs, (spec, samples) => {
    const [ordinary, ...others] = [engines.closures, engines.generated, builtEngine].map((engine) =>
      engine[factory](deepFreeze(spec)),
    )
    for (const data of samples) for (const run of others) assert.deepEqual(observe(run, data), observe(ordinary, data))
  })

test('generated validators give the values and the issues of closures', () => agreeOn('validator', validateSpec))

test('generated transforms give the values and the errors of closures', () => agreeOn('transformer', transformSpec))

test('generated matchers give the verdicts of closures', () => agreeOn('matcher', query))

test('a guard passes what its validator passes', () =>
  holds(500, validateSpec, inputs, (spec, samples) => {
    const [isValid, validate] = [guard(spec, validateCommands), engines.closures.validator(spec)]
    for (const data of samples) assert.equal(isValid(data), !validate(data).issues)
  }))

const isJson = (spec) => !outcome(() => assert.deepEqual(JSON.parse(JSON.stringify(spec)), spec)).error

const agreeOnDrawn = (factory, table, spec, samples, options) => {
  const kind = { validator: 'validate', transformer: 'transform', matcher: 'select' }[factory]
  const plugins = table
    .filter(({ name }) => !validateCommands.some((command) => command.name === name))
    .map((command) => ({ command, name: command.name, from: 'structlet' }))
  const [ordinary, ...others] = [
    engines.closures[factory](spec, table, options),
    engines.generated[factory](spec, table, options),
    ...inlineEngines.map((engine) => engine[factory](spec, options)),
    ...(isJson(spec) && !options ? [runModule(writeModule(kind, spec, plugins))] : []),
  ]
  const seen = (run, data) => {
    const { value, error } = outcome(() => run(data))
    // The argument of an issue holds its commands in the spelling of the spec, which a built function does not keep.
    for (const issue of value?.issues ?? [])
      if (/^\$(AND|N?OR|NOT|SOME|EVERY|AT)$/.test(issue.code)) issue.argument = JSON.stringify(issue.argument)
    return {
      value,
      order: show(value?.issues?.map(({ path }) => path) ?? value),
      error: error && [error.name, error.issues],
    }
  }
  for (const data of samples)
    for (const run of others) assert.deepEqual(seen(run, data), seen(ordinary, data), show([spec, data]))
}

test('generated and built code agrees with closures on specs drawn from every command', () =>
  holds(300, choices, (numbers) => {
    const draw = drawer(numbers)
    const drawn = drawValidateSpec(draw)
    const samples = drawInputs(draw, drawn)
    agreeOnDrawn('validator', jsonSchemaCommands, drawn.spec, samples)
    agreeOnDrawn(
      'validator',
      jsonSchemaCommands,
      drawn.spec,
      samples,
      draw.pick({ maxIssues: 1, groups: ['admin'] }, { messages: en }),
    )
    const [isValid, validate] = [
      guard(drawn.spec, jsonSchemaCommands),
      engines.closures.validator(drawn.spec, jsonSchemaCommands),
    ]
    for (const data of samples) assert.equal(isValid(data), !validate(data).issues, show([drawn.spec, data]))
    agreeOnDrawn('transformer', [], drawTransformSpec(draw), drawRecords(draw))
    agreeOnDrawn('matcher', [], drawQuery(draw), drawRecords(draw))
  }))

/** Commands that care about missing, null and blank values, stacked in any order. */
const drawPresenceSpec = (draw, depth) => {
  const { pick } = draw
  if (!depth)
    return pick(
      $.STRING,
      $.TEXT,
      $.NUMBER,
      $.EMAIL,
      $.URL,
      $.TRIM,
      $.TONUMBER,
      $.TOBOOLEAN,
      $.NIL,
      $.ANY,
      1,
      false,
      'x',
      null,
      [$.EXACT, 1, 'a'],
    )
  const inner = () => drawPresenceSpec(draw, depth - 1 - (depth > 1 && draw.below(2)))
  return pick(
    ...[$.OPTIONAL, $.OPTIONAL, $.NULLABLE, $.REQUIRED, $.COERCE, $.COERCE, $.CHILD, $.OMIT].map((name) => () => [
      name,
      inner(),
    ]),
    ...[$.DEFAULT, $.CATCH].map((name) => () => [name, pick(1, '', 'a', null), inner()]),
    ...[$.PIPE, $.ONE, $.ALL].map((name) => () => [name, inner(), inner()]),
    () => [$.MESSAGE, 'Own', inner()],
    () => [$.LEN, { min: 2 }, inner()],
    () => [$.TEST, (value) => value !== undefined, inner()],
    () => [$.DEFS, { it: inner() }, [$.REF, 'it']],
    () => ({ a: inner() }),
    () => [$.ONE, { t: [$.EXACT, 1], a: inner() }, { a: inner(), t: [$.EXACT, 'a', null] }],
  )()
}

test('generated and built code agrees with closures on missing, null and blank values', () =>
  holds(200, choices, (numbers) => {
    const spec = drawPresenceSpec(drawer(numbers), 4)
    const values = [undefined, null, '', ' ', '  ', '1', ' a', 'on', 1, 'a@b.co ', 'a://']
    const samples = values.flatMap((a) => [a, { a }, [a], { t: 1, a }, { t: a, a }])
    agreeOnDrawn('validator', [], spec, samples, numbers[0] % 3 ? undefined : { messages: de })
    const [isValid, validate] = [guard(spec, validateCommands), engines.closures.validator(spec)]
    for (const data of samples) assert.equal(isValid(data), !validate(data).issues, show([spec, data]))
  }))

test('a reference by path ends where it does for closures', () =>
  agreeOnDrawn('validator', [], { a: 1, next: [$.REF, ''] }, [{}, { next: {} }, { next: { next: null } }]))

test('recursive data that is too deep, or cyclic, gives the issue that closures give', () => {
  const spec = { tree: [$.DEFS, { node: { kids: [$.CHILD, [$.REF, 'node']] } }, [$.REF, 'node']] }
  const cyclic = { kids: [] }
  cyclic.kids.push(cyclic)
  for (const tree of [cyclic, ...[30, 600].map((depth) => nest(depth, (kid) => ({ kids: [kid] }), {}))])
    assert.deepEqual(engines.generated.validator(spec)({ tree }), engines.closures.validator(spec)({ tree }))
})

test.run()
