import { jsonSchemaOutputFormat } from '@anthropic-ai/sdk/helpers/json-schema'
import { Validator as OpenApiValidator } from '@seriousme/openapi-schema-validator'
import assert from 'node:assert/strict'
import { standardResponseFormat } from 'openai/helpers/standard-schema'
import * as structlet from 'structlet'
import { fromJsonSchema, fromOpenApi, jsonSchemaCommands, toJsonSchema, withJsonSchema } from 'structlet/json-schema'
import { test } from 'uvu'
import { everyday } from '../../../bench/everyday-specs.js'
import { $, deepFreeze, faults } from '../../support/specs.js'
import { warningsOf } from '../../support/warnings.js'

const { validator } = structlet

const VERSIONS = ['3.0.3', '3.1.0']

const documentOf = (openapi, schemas, paths = {}) =>
  deepFreeze({ openapi, info: { title: 'Test', version: '1' }, paths, components: { schemas } })

const to = (name) => ({ $ref: `#/components/schemas/${name}` })

const compile = (...args) => validator(JSON.parse(JSON.stringify(fromOpenApi(...args))), jsonSchemaCommands)

test('the direction excuses a required field, wherever it is flagged', () => {
  const schemas = {
    Id: { type: 'integer', readOnly: true },
    Base: { type: 'object', properties: { id: to('Id'), secret: { type: 'string', writeOnly: true } } },
    Needs: { required: ['id', 'secret'] },
    User: { allOf: [to('Base'), to('Needs')] },
    Team: { type: 'object', properties: { lead: to('User'), other: to('Needs') } },
  }
  for (const version of VERSIONS) {
    const missing = (direction) =>
      faults(compile(documentOf(version, schemas), 'Team', { direction })({ lead: {}, other: { secret: '' } }))
    assert.deepEqual(missing(), ['lead.id:required', 'lead.secret:required', 'other.id:required'])
    assert.deepEqual(missing('request'), ['lead.secret:required', 'other.id:required'])
    assert.deepEqual(missing('response'), ['lead.id:required', 'other.id:required'])
  }
})

test('a discriminator picks a branch, or a schema that extends its own', () => {
  const kind = { type: 'object', required: ['kind'], properties: { kind: { type: 'string' } } }
  const discriminator = { propertyName: 'kind', mapping: { dog: '#/components/schemas/Dog', puppy: 'Dog' } }
  const extending = (base) => ({
    Cat: { allOf: [base, { properties: { lives: { type: 'integer' } } }] },
    Dog: { allOf: [base, { properties: { bark: { type: 'string' } } }] },
  })
  const union = { oneOf: [to('Cat'), to('Dog')], discriminator }
  for (const version of VERSIONS) {
    for (const schemas of [
      { Pet: union, ...extending(kind) },
      { Pet: { ...kind, discriminator }, ...extending(to('Pet')) },
      { Pet: { ...kind, ...union }, ...extending(to('Pet')) },
    ]) {
      const check = compile(documentOf(version, { ...schemas, Pets: { type: 'array', items: to('Pet') } }), 'Pets')
      const pets = ['Cat', 'dog', 'puppy', 'fish', undefined].map((name) => ({ kind: name, lives: 'x', bark: 1 }))
      assert.deepEqual(
        check(pets).issues.map(({ path }) => path.join('.')),
        ['0.lives', '1.bark', '2.bark', '3.kind', '4.kind'],
      )
      assert.equal(check([{ kind: 'Cat' }, { kind: 'dog' }]).issues, undefined)
      assert.deepEqual(faults(compile(documentOf(version, schemas), 'Cat')({ kind: 'Cat', lives: 'x' })), [
        'lives:type',
      ])
    }
  }
})

test('each version reads what stands beside a $ref in its own way', () => {
  const schemas = { Text: { type: 'string' }, Short: { ...to('Text'), maxLength: 1, nullable: true } }
  const verdicts = VERSIONS.map((version) =>
    ['ab', null].map((data) => !compile(documentOf(version, schemas), 'Short')(data).issues),
  )
  assert.deepEqual(verdicts, [
    [true, true],
    [false, true],
  ])
})

test('a pointer reaches a body, and a wrong name or place is an error', () => {
  const body = { content: { 'application/json': { schema: to('Id') } } }
  const paths = {
    '/a/{id}': { put: { requestBody: body }, post: { requestBody: { $ref: '#/paths/~1a~1{id}/put/requestBody' } } },
  }
  const document = documentOf('3.1.0', { Id: { type: 'integer' } }, paths)
  const pointer = '#/paths/~1a~1{id}/post/requestBody'
  assert.deepEqual(faults(compile(document, `${pointer}/content/application~1json/schema`)('x')), [':type'])
  assert.throws(() => fromOpenApi(document, pointer), /Point fromOpenApi at a schema/)
  assert.throws(() => fromOpenApi(document, 'Name'), /no schema at #\/components\/schemas\/Name/)
  assert.throws(() => fromOpenApi({ swagger: '2.0' }, 'Id'), /OpenAPI 3.0 or 3.1/)
  assert.throws(() => fromOpenApi(document, 'Id', { direction: 'in' }), /request or response/)
})

test('a whole document is no schema', async () => {
  const document = documentOf('3.1.0', { Id: { type: 'integer' } })
  assert.match((await warningsOf(() => fromJsonSchema(document))).join(), /fromOpenApi/)
  assert.deepEqual(await warningsOf(() => fromJsonSchema({ ...document, ...to('Id') })), [])
})

const specOf = (name) =>
  new Function(...Object.keys(structlet), `return ${everyday[name].spec}`)(...Object.values(structlet))

const isValidDocument = async (document) => {
  const { valid, errors } = await new OpenApiValidator().validate(JSON.parse(JSON.stringify(document)))
  assert.ok(valid, JSON.stringify(errors))
}

const exportInto = (version, spec) => {
  const { components, ...schema } = toJsonSchema(spec, {
    target: `openapi-${version.slice(0, 3)}`,
    unrepresentable: 'any',
  })
  return documentOf(version, { ...components?.schemas, Exported: schema })
}

test('the everyday specs export to valid documents, which pass their good input', async () => {
  for (const version of VERSIONS) {
    const documents = Object.keys(everyday).map((name) => [name, exportInto(version, specOf(name))])
    for (const [name, document] of documents) {
      await isValidDocument(document)
      const check = compile(document, 'Exported', { formats: true })
      const { good, bad } = everyday[name]
      const clean = good.map((data) => validator(specOf(name))(data).value)
      assert.deepEqual(
        [clean, bad].map((inputs) => [...new Set(inputs.map((data) => !check(data).issues))]),
        [[true], [false]],
      )
    }
  }
})

test('OpenAPI 3.0 gets its own words', async () => {
  const spec = {
    a: [$.NULLABLE, [$.RANGE, { gt: 0 }]],
    b: [$.DOC, { examples: ['x'] }, [$.EXACT, 'x']],
    c: [$.REQUIRED, [$.NUMBER, $.NUMBER]],
    d: $.LIST,
    e: [$.GIVEN, $.TEXT, $.BASE64, $.NULL],
    [$.NEEDS]: { a: ['b'] },
  }
  await isValidDocument(exportInto('3.0.3', spec))
  const { a, b, c, d } = toJsonSchema(spec, { target: 'openapi-3.0' }).properties
  assert.deepEqual(
    [a, b, c, d],
    [
      { type: 'number', nullable: true, minimum: 0, exclusiveMinimum: true },
      { enum: ['x'], example: 'x' },
      { type: 'array', items: { type: 'number' }, minItems: 2, maxItems: 2 },
      { type: 'array', items: {} },
    ],
  )
  assert.throws(
    () => toJsonSchema({ here: [$.TEXT, $.NUMBER] }, { target: 'openapi-3.0' }),
    /a tuple in OpenAPI 3.0.* at here/,
  )
})

test('the SDKs take the everyday maps, but for the features that the docs say they lack', () => {
  const helpers = {
    openai: (described) => standardResponseFormat(described, 'answer'),
    anthropic: (described) =>
      jsonSchemaOutputFormat(described['~standard'].jsonSchema.input({ target: 'draft-2020-12' })),
  }
  const outcome = (helper, spec, options) => {
    try {
      return helper(withJsonSchema(validator(spec), { unrepresentable: 'any', ...options })) && 'taken'
    } catch ({ message }) {
      return /optional|must have a type/.exec(message)?.[0] ?? message
    }
  }
  const specs = ['login', 'signup', 'query', 'thread'].map(specOf)
  assert.deepEqual(
    specs.map((spec) => outcome(helpers.anthropic, spec)),
    ['taken', 'must have a type', 'taken', 'taken'],
  )
  assert.deepEqual(
    specs.map((spec) => outcome(helpers.openai, spec)),
    ['taken', 'optional', 'optional', 'optional'],
  )
  assert.equal(outcome(helpers.openai, specOf('thread'), { defaultNulls: true }), 'taken')
  const { $EQ, $FIELD, $STRING, keyed } = structlet
  assert.equal(
    outcome(helpers.anthropic, { ...specOf('signup'), confirm: [$EQ, keyed($FIELD, '.password'), $STRING] }),
    'taken',
  )
})

test.run()
