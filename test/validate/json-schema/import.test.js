import Ajv from 'ajv'
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { SpecError, validator } from 'structlet'
import { guard } from 'structlet/generate'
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
  assert.throws(() => fromJsonSchema({ format: 'iban' }, { formats: true }), /format iban.*'known'/)
  assert.deepEqual(verdicts({ format: 'iban' }, ['x'], { formats: 'known' }), [true])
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
    [{ anyOf: [{ $ref: '#' }], unevaluatedProperties: false }, /loop/],
    [{ $dynamicRef: '#a' }, /\$dynamicRef/],
    [{ $schema: 'http://json-schema.org/draft-03/schema#' }, /\$schema/],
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
  assert.deepEqual(payloads.map(guard(fromJsonSchema(schema), jsonSchemaCommands)), expected)
  assert.deepEqual(verdicts(toJsonSchema(fromJsonSchema(schema)), payloads), expected)
})

test('each draft has its own ids, bounds and lists', () => {
  const draft = (name) => `http://json-schema.org/${name}schema#`
  const definitions = { n: { id: '#n', minimum: 0, exclusiveMinimum: true } }
  assert.deepEqual(verdicts({ $schema: draft('draft-04/'), definitions, items: [{ $ref: '#n' }] }, [[1, 0], [0]]), [
    true,
    false,
  ])
  for (const name of ['draft-06/', 'draft/2019-09/', ''])
    assert.deepEqual(
      verdicts({ $schema: draft(name), items: [{ const: 1 }], additionalItems: false }, [[1], [2], [1, 1]]),
      [true, false, false],
    )
  assert.deepEqual(verdicts({ $schema: draft('draft/2019-09/'), prefixItems: [false] }, [[1]]), [true])
})

test('the $id of a document sets the base beside a $ref', () => {
  const schemas = { 'https://example.com/a/n.json': { type: 'number' } }
  const schema = { $schema: DRAFT_7, $id: 'https://example.com/a/main.json', $ref: 'n.json' }
  assert.deepEqual(verdicts(schema, [1, 'x'], { schemas }), [true, false])
})

test('a meta-schema says which vocabularies count', () => {
  const vocabulary = (name) => `https://json-schema.org/draft/2020-12/vocab/${name}`
  const using = ($vocabulary) => ({ schemas: { 'https://example.com/meta': { $vocabulary } } })
  const schema = { $schema: 'https://example.com/meta', minimum: 5, properties: { a: false }, format: 'ipv4' }
  const values = [1, { a: 1 }, 'x']
  assert.deepEqual(verdicts(schema, values, using({ [vocabulary('applicator')]: true })), [true, false, true])
  assert.deepEqual(
    verdicts(
      schema,
      values,
      using({ [vocabulary('validation')]: true, [vocabulary('format-assertion')]: true, 'urn:own': false }),
    ),
    [false, true, false],
  )
  assert.throws(() => fromJsonSchema(schema, using({ 'urn:own': true })), /\$vocabulary urn:own/)
})

test('only the branches that pass evaluate keys and items', () => {
  const anyOf = [{ properties: { a: { type: 'number' } } }, { properties: { b: { type: 'number' } } }]
  const check = compile({ properties: { k: true }, anyOf, unevaluatedProperties: false })
  assert.deepEqual(check({ k: 1, a: 1, b: 2 }), { value: { k: 1, a: 1, b: 2 } })
  assert.deepEqual(faults(check({ a: 1, b: 'x', z: 1 })), ['b:$EXISTS', 'z:$EXISTS'])
  assert.deepEqual(
    verdicts({ prefixItems: [true], contains: { type: 'string' }, unevaluatedItems: { const: 0 } }, [
      [5, 'a', 0],
      [5, 'a', 1],
      {},
    ]),
    [true, false, true],
  )
})

test('a dynamic reference goes to the outermost anchor, also deep in the data', () => {
  const children = { items: { $dynamicRef: '#node' } }
  const schemas = [{ $id: 'https://example.com/tree', $dynamicAnchor: 'node', properties: { children } }]
  const strict = {
    $id: 'https://example.com/strict',
    $dynamicAnchor: 'node',
    $ref: 'tree',
    unevaluatedProperties: false,
  }
  const values = [{}, { typo: 1 }].map((leaf) => nest(100, (child) => ({ children: [child] }), leaf))
  assert.deepEqual(verdicts(strict, values, { schemas }), [true, false])
  assert.deepEqual(verdicts({ $ref: 'https://example.com/tree' }, values, { schemas }), [true, true])
})

test('each known format tells good text from bad', () => {
  const table = {
    uri: ['urn:a:b', '/a'],
    'uri-reference': ['//host/a?b#c', '1:a', 'a b', '#a#b'],
    hostname: ['a.example', '-a'],
    duration: ['P1D', '1D'],
    regex: ['^a+$', '('],
    'json-pointer': ['/a~0/', 'a', '/~2'],
    byte: ['aGk=', 'aGk'],
    int32: [2 ** 31 - 1, 2 ** 31, 1.5],
    int64: [-(2 ** 63), 2 ** 64, 1.5],
  }
  for (const [format, values] of Object.entries(table))
    assert.deepEqual(
      verdicts({ format }, values, { formats: 'known' }),
      values.map((_value, index) => !index),
      format,
    )
  assert.throws(() => fromJsonSchema({}, { formats: 'all' }), /'known'/)
})

test('a default changes no verdict that is only asked for', () => {
  const needsA = { required: ['a'], properties: { a: { default: 1 } } }
  const outcome = (schema, data = {}) => compile({ ...schema, $defs: { needsA } }, { defaults: true })(data).value
  for (const tested of [needsA, { $ref: '#/$defs/needsA' }]) {
    assert.deepEqual(outcome({ not: tested }), {})
    assert.deepEqual(outcome({ if: tested, then: false, else: tested }), { a: 1 })
    assert.deepEqual(outcome({ oneOf: [tested, { maxProperties: 0 }] }), {})
    assert.equal(outcome({ contains: tested }, [{}]), undefined)
  }
})

test('a union is dispatched on a constant field, however its branches are written', () => {
  const branch = (kind, more) => ({ properties: { kind: { const: kind }, n: { enum: [1] } }, ...more })
  const $defs = { a: branch('a'), b: { allOf: [{ required: ['kind'] }, branch('b')] } }
  for (const keyword of ['oneOf', 'anyOf']) {
    for (const [schema, kind] of [
      [{ type: 'object', required: ['kind'], [keyword]: [branch('a'), branch('b')] }, 'b'],
      [{ [keyword]: [branch(1, { required: ['kind'] }), branch(2)] }, 2],
      [{ [keyword]: [{ $ref: '#/$defs/a' }, { $ref: '#/$defs/b' }, { type: 'null' }], $defs }, 'b'],
    ]) {
      const check = compile(schema)
      assert.deepEqual(
        [{ kind, n: 1 }, { kind, n: 2 }, { kind: 'z' }].map((data) => faults(check(data))),
        [[], ['n:$EXACT'], ['kind:$EXACT']],
      )
    }
  }
})

test('a closed part of a branch does not let the tag in', () => {
  const tagged = (kind) => ({ type: 'object', required: ['kind'], properties: { kind: { const: kind } } })
  const oneOf = [{ ...tagged('a'), allOf: [{ properties: { n: true }, additionalProperties: false }] }, tagged('b')]
  assert.deepEqual(verdicts({ oneOf }, [{ kind: 'a' }, { kind: 'b' }]), [false, true])
})

test.run()
