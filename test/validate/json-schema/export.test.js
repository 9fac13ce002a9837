import assert from 'node:assert/strict'
import { check, convert, defineCommand, SpecError, validateCommands, validator, validatorAsync } from 'structlet'
import { diff, fields, fingerprint, toJsonSchema, withJsonSchema } from 'structlet/json-schema'
import { test } from 'uvu'
import { $, deepFreeze } from '../../support/specs.js'

const exported = (spec, options) => {
  const { $schema, ...schema } = toJsonSchema(deepFreeze(spec), options)
  assert.match($schema, options?.target === 'draft-07' ? /draft-07/ : /2020-12/)
  return schema
}

const user = { name: [$.DOC, { title: 'Name' }, [$.LEN, { max: 9 }, $.STRING]], port: 80, again: [$.OMIT, $.TEXT] }

test('the input and the output of a spec differ in defaults and omitted fields', () => {
  const name = { type: 'string', minLength: 1, maxLength: 9, title: 'Name' }
  assert.deepEqual(exported(user), {
    type: 'object',
    properties: { name, port: { type: ['integer', 'null'], default: 80 }, again: { type: 'string' } },
    required: ['name', 'again'],
    additionalProperties: false,
  })
  assert.deepEqual(exported(user, { io: 'output' }), {
    type: 'object',
    properties: { name, port: { type: 'integer' } },
    required: ['name', 'port'],
    additionalProperties: false,
  })
})

test('each draft has its own keywords', () => {
  const spec = [$.DEFS, { 'a/b': [$.TEXT] }, [$.REF, 'a/b']]
  assert.deepEqual(exported(spec), {
    allOf: [{ $ref: '#/$defs/a~1b' }],
    $defs: { 'a/b': { type: 'array', prefixItems: [{ type: 'string' }], items: false, minItems: 1 } },
  })
  assert.deepEqual(exported(spec, { target: 'draft-07' }).definitions['a/b'], {
    type: 'array',
    items: [{ type: 'string' }],
    additionalItems: false,
    minItems: 1,
  })
  assert.throws(() => toJsonSchema(1, { target: 'draft-04' }), SpecError)
})

test('what cannot be expressed throws with its place, unless that is allowed', () => {
  for (const spec of [
    $.DATE,
    $.CARD,
    [$.TEST, assert.fail],
    [$.ASYNC, assert.fail],
    [$.PIPE, $.TRIM, $.STRING],
    [$.NOF, 0, [$.COERCE, 1]],
    [$.LIKE, ['a', 'i']],
    { [$.GT]: 'a' },
    { [$.EQ]: { [$.FIELD]: '.b' } },
    [$.IF, {}, 1],
  ]) {
    assert.throws(() => toJsonSchema({ here: spec }), { name: 'SpecError', message: /cannot express.* at here/ })
    assert.ok(toJsonSchema({ here: spec }, { unrepresentable: 'any' }).properties.here)
  }
  assert.deepEqual(exported([$.NOF, 0, $.CARD], { unrepresentable: 'any' }), {})
  assert.deepEqual(exported([$.PIPE, $.TONUMBER, [$.GT, 0]], { io: 'output' }), { type: 'number', exclusiveMinimum: 0 })
})

test('a plugin supplies its own schema', () => {
  const $EVEN = check('$EVEN', (value) => Number.isInteger(value) && value % 2 === 0)
  const $PREFIX = check('$PREFIX', (value, prefix) => value?.startsWith?.(prefix), String)
  const commands = [
    { ...$EVEN, jsonSchema: { type: 'integer', multipleOf: 2 } },
    { ...$PREFIX, jsonSchema: ([prefix]) => ({ type: 'string', pattern: `^${prefix}` }) },
  ]
  assert.deepEqual(exported({ a: $.EVEN, b: [$.PREFIX, 'x', $.STRING] }, { commands }).properties, {
    a: { type: 'integer', multipleOf: 2 },
    b: { type: 'string', minLength: 1, pattern: '^x' },
  })
  assert.throws(() => toJsonSchema($.EVEN, { commands: [$EVEN] }), /cannot express \$EVEN/)
})

test('withJsonSchema adds the Standard JSON Schema interface', async () => {
  for (const factory of [validator, validatorAsync]) {
    const plain = factory(user, validateCommands)
    const described = withJsonSchema(plain)
    assert.deepEqual(
      described['~standard'].jsonSchema.input({ target: 'draft-07' }),
      toJsonSchema(user, { target: 'draft-07', defaultNulls: false }),
    )
    assert.deepEqual(await described({}), await described['~standard'].validate({}))
    assert.equal(plain['~standard'].jsonSchema, undefined)
  }
})

test('fields lists each path', () => {
  assert.deepEqual(fields({ name: user.name, tags: [$.CHILD, { kind: [$.NULLABLE, [$.EXACT, 'a']] }] }), [
    {
      path: ['name'],
      type: 'string',
      required: true,
      nullable: false,
      constraints: { $LEN: { min: 1, max: 9 } },
      doc: { title: 'Name' },
    },
    { path: ['tags'], type: 'list', required: false, nullable: false, default: [], constraints: {} },
    { path: ['tags', '*'], type: 'map', required: true, nullable: false, constraints: { closed: true } },
    { path: ['tags', '*', 'kind'], type: 'string', required: true, nullable: true, constraints: { $EXACT: ['a'] } },
  ])
  assert.deepEqual(
    fields({ t: { next: [$.REF, 't'] } }).map(({ path }) => path.join('.')),
    ['t', 't.next', 't.next.next'],
  )
})

test('diff marks only what can refuse data that passed', () => {
  const optional = [$.OPTIONAL, $.TEXT]
  const changes = (before, after) =>
    diff({ k: $.TEXT, ...before }, { k: $.TEXT, ...after }).map(
      ({ path, kind, breaking }) => `${path.join('.')} ${kind}${breaking ? '!' : ''}`,
    )
  const table = [
    [{ a: 1 }, { a: 1 }, []],
    [{}, { a: optional }, ['a added']],
    [{}, { a: $.TEXT }, ['a added!']],
    [{ [$.OPEN]: true }, { [$.OPEN]: true, a: optional }, ['a added!']],
    [{ a: optional }, {}, ['a removed!']],
    [{ a: optional, [$.OPEN]: true }, { [$.OPEN]: true }, ['a removed']],
    [{ [$.OPEN]: true }, {}, [' changed!']],
    [{ a: $.TEXT }, { a: optional }, ['a changed']],
    [{ a: optional }, { a: $.TEXT }, ['a changed!']],
    [{ a: $.INTEGER }, { a: $.NUMBER }, ['a changed']],
    [{ a: 1 }, { a: 2 }, ['a changed']],
    [{ a: [$.LEN, { min: 3 }, $.STRING] }, { a: [$.LEN, { min: 2 }, $.STRING] }, ['a changed']],
    [{ a: { [$.GTE]: 0 } }, { a: { [$.GT]: 0 } }, ['a changed!']],
    [{ a: [$.EXACT, 1] }, { a: [$.EXACT, 1, 2] }, ['a changed']],
    [{ a: [$.EXACT, 1, 2] }, { a: [$.EXACT, 1] }, ['a changed!']],
    [{ a: $.TEXT }, { a: [$.ONE, $.TEXT, $.NUMBER] }, ['a changed']],
    [{ a: [$.ONE, $.TEXT, $.NUMBER] }, { a: $.TEXT }, ['a changed!']],
    [{ a: $.TEXT }, { a: [$.DOC, { title: 'A' }, $.TEXT] }, ['a changed']],
    [{ l: [$.CHILD, { n: $.NUMBER }] }, { l: [$.CHILD, { n: $.INTEGER }] }, ['l.*.n changed!']],
  ]
  for (const [before, after, expected] of table)
    assert.deepEqual(changes(before, after), expected, JSON.stringify([before, after]))
})

test('a fingerprint ignores key order and nothing else, and stays the same', () => {
  assert.equal(fingerprint({ a: 1, b: { c: [1], d: '' } }), fingerprint({ b: { d: '', c: [1] }, a: 1 }))
  const distinct = [
    1,
    '1',
    [1, 2],
    [2, 1],
    { 0: 1 },
    [1],
    null,
    undefined,
    /a/,
    /a/i,
    new Date(0),
    () => 1,
    () => 2,
    { a: '"b":1' },
  ]
  assert.equal(new Set(distinct.map(fingerprint)).size, distinct.length)
  // The 128-bit FNV-1a hash of the text {"a":"b"}.
  assert.equal(fingerprint({ a: 'b' }), '12dc990211065a4df3bed2e77d6004b2')
})

test('a map at the root is of the type object', () => {
  const node = { n: 0, more: [$.CHILD, [$.REF, 'node']] }
  for (const spec of [
    { a: 1 },
    [$.OPTIONAL, { a: 1 }],
    [$.DEFS, { node }, [$.DOC, { title: 'Node' }, [$.REF, 'node']]],
    [$.CASE, 'kind', { a: { n: 1 }, b: {} }],
  ])
    for (const io of ['input', 'output']) assert.equal(exported(spec, { io }).type, 'object', JSON.stringify(spec))
  assert.equal(exported([$.ALL, { a: 1, [$.OPEN]: true }, { b: 1, [$.OPEN]: true }]).type, 'object')
  assert.deepEqual(Object.keys(exported([$.DEFS, { node }, [$.REF, 'node']]).properties), ['n', 'more'])
  assert.deepEqual(exported([$.NULLABLE, { a: $.TEXT }]).type, ['object', 'null'])
})

test('the nulls that only a default fills can be left out', () => {
  const spec = { a: 1, b: [$.NULLABLE, 1], c: [$.CHILD, { d: [$.OPTIONAL, 'x'] }], e: [$.NOF, 0, 1] }
  const { a, b, c, e } = exported(spec, { defaultNulls: false }).properties
  assert.deepEqual(
    [a.type, b.type, c.type, c.items.type, c.items.properties.d.type, e.not.type],
    ['integer', ['integer', 'null'], 'array', 'object', 'string', ['integer', 'null']],
  )
})

test('withJsonSchema knows the plugins and the groups of its validator', () => {
  const $EVEN = { ...check('$EVEN', (value) => value % 2 === 0 && value !== null), jsonSchema: { multipleOf: 2 } }
  const required = (groups) =>
    withJsonSchema(validator({ id: [$.ONLY, ['update'], $.EVEN] }, [...validateCommands, $EVEN], { groups }))[
      '~standard'
    ].jsonSchema.input({ target: 'draft-07' }).required
  assert.deepEqual([required(['create']), required(['update'])], [undefined, ['id']])
})

test('$COERCE exports its types, and a format survives tidying', () => {
  assert.deepEqual(exported([$.COERCE, { n: [$.GTE, 1, $.INTEGER] }]).properties, {
    n: { type: 'integer', minimum: 1 },
  })
  for (const steps of [[$.TRIM], [$.STRING, $.TRIM, $.LOWER]])
    assert.equal(exported([$.PIPE, ...steps, $.EMAIL]).format, 'email')
  assert.throws(() => toJsonSchema([$.PIPE, $.LOWER, $.DURATION]), /changed value/)
})

test('only the rule that cannot be expressed is left out', () => {
  const lenient = (spec) => exported(spec, { unrepresentable: 'any' })
  assert.deepEqual(lenient([$.PIPE, $.TRIM, [$.LEN, { min: 2, max: 5 }, $.STRING]]), { type: 'string', minLength: 2 })
  assert.deepEqual(lenient([$.NOF, 1, $.NUMBER, [$.TEST, assert.fail, $.TEXT]]), {
    anyOf: [{ type: 'number' }, { type: 'string' }],
  })
  assert.deepEqual(lenient([$.GIVEN, $.TEXT, $.CARD, $.NUMBER]), {
    if: { type: 'string' },
    then: {},
    else: { type: 'number' },
  })
  assert.deepEqual(lenient({ a: [$.IF, { b: 1 }, $.TEXT, $.NUMBER] }).properties.a, {
    anyOf: [{ type: 'string' }, { type: 'number' }],
  })
})

test('a check after a plugin that converts is no check of the input', () => {
  const toLength = (text) => text?.length
  const bare = defineCommand('$SIZE', { operations: ['validate'], value: () => toLength })
  for (const plugin of [convert('$SIZE', toLength), bare]) {
    for (const commands of [[plugin], [{ ...plugin, jsonSchema: { type: 'string' } }]]) {
      const spec = [$.PIPE, $.TEXT, $.SIZE, [$.GT, 2]]
      assert.deepEqual(exported(spec, { commands, unrepresentable: 'any' }), { type: 'string' })
      assert.throws(() => toJsonSchema(spec, { commands }), SpecError)
    }
  }
})

test('the tools read the checks of $RULES, and an instance is required', () => {
  const spec = (min, Class) => ({ password: [$.RULES, $.STRING, [$.LEN, { min }]], tags: [$.INSTANCEOF, Class] })
  const [password, tags] = fields(spec(8, Set))
  assert.deepEqual([password.type, password.constraints, tags.required], ['string', { $LEN: { min: 8 } }, true])
  assert.deepEqual(
    diff(spec(8, Set), spec(6, Map)).map(({ breaking }) => breaking),
    [false, true],
  )
})

test.run()
