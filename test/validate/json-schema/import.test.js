import Ajv from 'ajv'
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { SpecError, validator } from 'structlet'
import { fromJsonSchema, jsonSchemaCommands, toJsonSchema } from 'structlet/json-schema'
import { test } from 'uvu'
import { $, deepFreeze, faults, nest } from '../../support/specs.js'

const require = createRequire(import.meta.url)

const DRAFT_7 = 'http://json-schema.org/draft-07/schema#'

const compile = (schema, options) =>
  validator(JSON.parse(JSON.stringify(fromJsonSchema(deepFreeze(schema), options))), jsonSchemaCommands)

const verdicts = (schema, values, options) => values.map(compile(schema, options)).map(({ issues }) => !issues)

test('an ordinary schema becomes the spec that a person would write', () => {
  const properties = {
    name: { type: 'string', minLength: 1 },
    age: { type: ['integer', 'null'] },
    role: { type: 'string', enum: ['a', 'b'] },
    tags: { type: 'array', items: { type: 'string' } },
    home: { $ref: '#/$defs/place' },
  }
  const $defs = { place: { type: 'object', properties: { city: { type: 'string' } }, required: ['city'] } }
  assert.deepEqual(
    fromJsonSchema({
      type: 'object',
      properties,
      required: ['name', 'role', 'home'],
      additionalProperties: false,
      $defs,
    }),
    [
      $.DEFS,
      { place: { city: $.TEXT, [$.OPEN]: true } },
      {
        name: $.STRING,
        age: [$.OPTIONAL, [$.NULLABLE, $.INTEGER]],
        role: [$.EXACT, 'a', 'b'],
        tags: [$.OPTIONAL, [$.REQUIRED, [$.CHILD, $.TEXT]]],
        home: [$.REQUIRED, [$.REF, 'place']],
      },
    ],
  )
})

test('draft 7 has its own items, dependencies and $ref', () => {
  assert.deepEqual(
    verdicts({ $schema: DRAFT_7, items: [{ type: 'string' }], additionalItems: false, prefixItems: [false] }, [
      ['a'],
      ['a', 1],
      [1],
    ]),
    [true, false, false],
  )
  assert.deepEqual(
    verdicts({ $schema: DRAFT_7, dependencies: { a: ['b'], c: { required: ['d'] } } }, [
      { a: 1, b: 1 },
      { a: 1 },
      { c: 1 },
    ]),
    [true, false, false],
  )
  assert.deepEqual(
    verdicts(
      { $schema: DRAFT_7, definitions: { n: { $id: '#n', type: 'number' } }, items: { $ref: '#n', minimum: 5 } },
      [[1], ['x']],
    ),
    [true, false],
  )
})

test("OpenAPI's nullable and flagged bounds are read", () => {
  assert.deepEqual(verdicts({ type: 'number', nullable: true, minimum: 0, exclusiveMinimum: true }, [null, 1, 0]), [
    true,
    true,
    false,
  ])
  assert.deepEqual(
    verdicts(
      {
        nullable: true,
        allOf: [{ $ref: '#/components/schemas/a' }],
        components: { schemas: { a: { type: 'string' } } },
      },
      [null, '', 1],
    ),
    [true, true, false],
  )
})

test('other documents come from options.schemas', () => {
  const id = { $id: 'https://example.com/id.json', $defs: { id: { $anchor: 'id', type: 'integer' } } }
  for (const schemas of [[id], { 'https://example.com/id.json': id }]) {
    assert.deepEqual(verdicts({ $id: 'https://example.com/user.json', $ref: 'id.json#id' }, [1, 'x'], { schemas }), [
      true,
      false,
    ])
  }
  assert.deepEqual(verdicts({ $ref: 'other.json' }, [1, 'x'], { schemas: { 'other.json': { type: 'integer' } } }), [
    true,
    false,
  ])
})

test('a required recursive reference refuses a missing value and null', () => {
  const $defs = {
    node: { type: 'object', properties: { next: { $ref: '#/$defs/pair' } } },
    pair: { type: 'object', properties: { node: { $ref: '#/$defs/node' } }, required: ['node'] },
  }
  assert.deepEqual(
    verdicts({ $ref: '#/$defs/node', $defs }, [
      { next: { node: {} } },
      { next: {} },
      { next: null },
      { next: { node: null } },
    ]),
    [true, false, false, false],
  )
})

test('formats and defaults apply only when asked', () => {
  const schema = { type: 'object', properties: { day: { type: 'string', format: 'date', default: '2024-01-01' } } }
  assert.deepEqual(
    [verdicts(schema, [{ day: 'x' }]), verdicts(schema, [{ day: 'x' }], { formats: true })],
    [[true], [false]],
  )
  assert.deepEqual(
    [compile(schema)({}).value, compile(schema, { defaults: true })({}).value],
    [{}, { day: '2024-01-01' }],
  )
  assert.throws(() => fromJsonSchema({ format: 'uri' }, { formats: true }), /format uri/)
  assert.deepEqual(verdicts({ format: 'uri' }, ['https://a.example', 'x'], { formats: { uri: $.URL } }), [true, false])
})

test('text in a schema stays text', () => {
  const schema = {
    properties: { [$.OPEN]: { const: $.NUMBER }, ['__proto__']: { enum: ['`a`'] } },
    required: [$.OPEN],
    additionalProperties: false,
  }
  assert.deepEqual(
    verdicts(schema, [{ [$.OPEN]: $.NUMBER, ['__proto__']: '`a`' }, { [$.OPEN]: 1 }, {}, { [$.OPEN]: $.NUMBER, z: 1 }]),
    [true, false, false, false],
  )
})

test('a tagged oneOf names the bad field', () => {
  const branch = (kind) => ({
    type: 'object',
    properties: { kind: { const: kind }, n: { type: 'number' } },
    required: ['kind'],
  })
  assert.deepEqual(faults(compile({ oneOf: [branch('a'), branch('b')] })({ kind: 'b', n: '' })), ['n:type'])
})

test('a malformed or unsupported schema is refused with the keyword', () => {
  const cyclic = {}
  cyclic.not = cyclic
  const table = [
    [5, /map or a boolean/],
    [{ properties: { a: { type: 'text' } } }, /type.* at properties\.a\.type/],
    [{ required: 'a' }, /required/],
    [{ pattern: '(' }, /pattern/],
    [{ minLength: -1 }, /minLength/],
    [{ anyOf: [] }, /anyOf/],
    [{ items: [{}] }, /items/],
    [{ type: 'string', properties: { a: 5 } }, /properties\.a/],
    [{ $ref: '#/nowhere' }, /\$ref #\/nowhere/],
    [{ $ref: 'https://example.com/a' }, /\$ref/],
    [{ $ref: '#' }, /loop/],
    [
      {
        $defs: { a: { anyOf: [{ $ref: '#/$defs/b' }] }, b: { not: { $ref: '#/$defs/a' } } },
        items: { $ref: '#/$defs/a' },
      },
      /loop/,
    ],
    [{ unevaluatedProperties: false }, /unevaluatedProperties/],
    [{ $dynamicRef: '#a' }, /\$dynamicRef/],
    [{ $schema: 'http://json-schema.org/draft-04/schema#' }, /\$schema/],
    [cyclic, /deep/],
    [nest(5000, (items) => ({ items }), {}), /deep/],
  ]
  for (const [schema, message] of table)
    assert.throws(
      () => fromJsonSchema(schema),
      (error) => error instanceof SpecError && message.test(error.message),
      String(message),
    )
})

test("GitHub's webhook schema gives ajv's verdict on every payload, also after an export", () => {
  const schema = require('@octokit/webhooks-schemas')
  const payloads = require('@octokit/webhooks-examples').flatMap(({ examples }) => examples)
  const isValid = new Ajv({ strict: false, validateFormats: false }).compile(schema)
  const expected = payloads.map((payload) => isValid(payload))
  assert.deepEqual([payloads.length, new Set(expected).size], [329, 2])
  assert.deepEqual(verdicts(schema, payloads), expected)
  assert.deepEqual(verdicts(toJsonSchema(fromJsonSchema(schema)), payloads), expected)
})

test.run()
