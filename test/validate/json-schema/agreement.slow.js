import Ajv7 from 'ajv'
import Ajv2020 from 'ajv/dist/2020.js'
import fc from 'fast-check'
import assert from 'node:assert/strict'
import { SpecError, validator } from 'structlet'
import { guard } from 'structlet/generate'
import { diff, fromJsonSchema, fromOpenApi, jsonSchemaCommands, toJsonSchema } from 'structlet/json-schema'
import { test } from 'uvu'
import { declarativeSpec } from '../../support/arbitrary-specs.js'
import { holds, json, key, listOf, mapOf, scalar } from '../../support/property.js'

const ajvs = { 'draft-07': new Ajv7({ strict: false }), 'draft-2020-12': new Ajv2020({ strict: false }) }

// The code with which ajv tracks evaluated keys throws for some schemas, and nothing here needs it.
ajvs['draft-2020-12'].opts.unevaluated = false

const target = fc.constantFrom(...Object.keys(ajvs))

const samples = fc
  .tuple(listOf(json, { minLength: 10, maxLength: 10 }), listOf(scalar, { minLength: 5, maxLength: 5 }))
  .map((lists) => [null, {}, [], ...lists.flat()])

const compileAjv = (draft, schema) => {
  const isValid = ajvs[draft].compile(schema)
  if (typeof schema === 'object') ajvs[draft].removeSchema(schema)
  return isValid
}

const passes = (spec) => {
  const validate = validator(spec, jsonSchemaCommands)
  return (data) => !validate(data).issues
}

/** Skips a spec that the export refuses. fast-check fails a property that skips too many. */
const exported = (spec, options) => {
  try {
    return toJsonSchema(spec, options)
  } catch (error) {
    if (!(error instanceof SpecError && /cannot express/.test(error.message))) throw error
    fc.pre(false)
  }
}

const assertSameVerdicts = (left, right, values) => {
  for (const data of values) assert.equal(left(data), right(data), `on ${JSON.stringify(data)}`)
}

test('ajv on an exported schema, and that schema imported again, agree with the validator', () =>
  holds(300, declarativeSpec, target, samples, (spec, draft, all) => {
    const schema = exported(spec, { target: draft })
    // A map at the root says that it is one.
    const values = all.filter((data) => data !== null || schema.type !== 'object')
    assertSameVerdicts(passes(spec), compileAjv(draft, schema), values)
    assertSameVerdicts(passes(spec), passes(JSON.parse(JSON.stringify(fromJsonSchema(schema)))), values)
  }))

test('an export for OpenAPI, imported again, agrees with the validator', () =>
  holds(300, declarativeSpec, fc.constantFrom('3.0', '3.1'), samples, (spec, openapi, values) => {
    const { components, ...schema } = exported({ a: spec }, { target: `openapi-${openapi}` })
    const imported = fromOpenApi({ openapi, components: { schemas: { ...components?.schemas, Main: schema } } }, 'Main')
    assertSameVerdicts(passes({ a: spec }), passes(imported), [{}, ...values.map((a) => ({ a }))])
  }))

test('a schema without the nulls of defaults passes nothing that the validator refuses', () =>
  holds(300, declarativeSpec, samples, (spec, values) => {
    const isValid = compileAjv('draft-2020-12', exported(spec, { defaultNulls: false }))
    assert.deepEqual(
      values.filter((data) => isValid(data) && !passes(spec)(data)),
      [],
    )
  }))

test('every output of a validator passes its output schema', () =>
  holds(300, declarativeSpec, samples, (spec, values) => {
    const isValid = compileAjv('draft-2020-12', exported(spec, { io: 'output' }))
    // A list with a missing item is no JSON.
    const isJson = (value) =>
      value !== undefined &&
      (typeof value !== 'object' || !value || (Array.isArray(value) ? [...value] : Object.values(value)).every(isJson))
    for (const { value } of values.map((data) => validator(spec, jsonSchemaCommands)(data))) {
      if (isJson(value)) assert.ok(isValid(value), JSON.stringify(value))
    }
  }))

const schema = fc.letrec((tie) => {
  const inner = tie('schema')
  const count = fc.nat(2)
  const type = fc.constantFrom('object', 'array', 'string', 'number', 'integer', 'boolean', 'null')
  const leaves = {
    type: fc.oneof(type, fc.uniqueArray(type, { minLength: 1, maxLength: 3 })),
    enum: fc.uniqueArray(scalar, { minLength: 1, maxLength: 4 }),
    const: json,
    pattern: fc.constantFrom('^a', '^.$'),
    required: fc.uniqueArray(key),
    uniqueItems: fc.boolean(),
    dependentRequired: fc.constant({ a: ['b'] }),
    ...Object.fromEntries(
      'minimum exclusiveMaximum minLength maxLength minItems maxItems minProperties maxProperties'
        .split(' ')
        .map((name) => [name, count]),
    ),
  }
  const branches = {
    properties: mapOf(key, inner),
    patternProperties: mapOf(fc.constantFrom('^a', '[bc]'), inner),
    dependentSchemas: mapOf(key, inner),
    ...Object.fromEntries(
      'additionalProperties propertyNames items not if then else'.split(' ').map((name) => [name, inner]),
    ),
    ...Object.fromEntries(
      'allOf anyOf oneOf prefixItems'.split(' ').map((name) => [name, listOf(inner, { minLength: 1 })]),
    ),
  }
  const some = (keywords) =>
    listOf(fc.oneof(...Object.entries(keywords).map(([name, value]) => fc.tuple(fc.constant(name), value)))).map(
      Object.fromEntries,
    )
  return {
    schema: fc.oneof(
      { maxDepth: 2 },
      fc.oneof(fc.boolean(), some(leaves), some(leaves)),
      some({ ...leaves, ...branches }),
      some(branches),
    ),
  }
}).schema

test('an imported schema gives the verdicts of ajv', () =>
  holds(400, schema, samples, (given, values) => {
    assertSameVerdicts(passes(fromJsonSchema(given)), compileAjv('draft-2020-12', given), values)
  }))

const taggedUnion = (() => {
  const tag = fc.constantFrom('a', 'bb', '1', 1, true)
  const optional = (keywords) => fc.record(keywords, { requiredKeys: [] })
  const loose = optional({
    type: fc.constantFrom('object', ['object', 'null']),
    required: fc.constantFrom(['a'], ['a', 'b']),
  })
  const property = fc.oneof(
    fc.record({ const: tag }),
    fc.record({ enum: fc.uniqueArray(tag, { minLength: 1, maxLength: 2 }) }),
  )
  const branch = fc
    .tuple(
      property,
      optional({ b: property }),
      loose,
      optional({ allOf: listOf(schema, { minLength: 1, maxLength: 1 }) }),
    )
    .map(([a, more, ...keywords]) => Object.assign({ properties: { a, ...more } }, ...keywords))
  const branches = listOf(fc.oneof({ arbitrary: branch, weight: 6 }, fc.constant({ type: 'null' })), {
    minLength: 2,
    maxLength: 4,
  })
  const values = listOf(optional({ a: tag, b: tag, c: scalar }), { minLength: 12, maxLength: 12 })
  return fc.tuple(loose, fc.constantFrom('oneOf', 'anyOf'), branches, values)
})()

test('a union with constant fields gives the verdicts of ajv', () =>
  holds(300, taggedUnion, ([keywords, keyword, branches, maps]) => {
    const given = JSON.parse(JSON.stringify({ ...keywords, [keyword]: branches }))
    const values = JSON.parse(JSON.stringify([null, 1, [], ...maps]))
    const spec = fromJsonSchema(given)
    for (const ours of [passes(spec), guard(spec, jsonSchemaCommands)])
      assertSameVerdicts(ours, compileAjv('draft-2020-12', given), values)
  }))

test('diff marks a change as breaking whenever data that passed is refused', () =>
  holds(
    1500,
    declarativeSpec,
    declarativeSpec,
    fc.constantFrom(
      (spec) => spec,
      (spec) => ({ a: spec }),
    ),
    samples,
    (first, second, wrap, values) => {
      const [before, after] = [wrap(first), wrap(second)]
      const [passedBefore, passesNow] = [passes(before), passes(after)]
      const lost = values
        .flatMap((value) => [value, wrap(value)])
        .filter((data) => passedBefore(data) && !passesNow(data))
      assert.ok(!lost.length || diff(before, after).some(({ breaking }) => breaking), JSON.stringify(lost[0]))
    },
  ))

test.run()
