import assert from 'node:assert/strict'
import * as s from 'structlet'
import * as generated from 'structlet/generate'
import { jsonSchemaCommands, toJsonSchema, withJsonSchema } from 'structlet/json-schema'
import { diff, fields, fingerprint } from 'structlet/tools'
import { test } from 'uvu'
import { choices, drawer } from '../support/grammar/draw.js'
import { drawQuery } from '../support/grammar/query.js'
import { drawRecords, drawTransformSpec } from '../support/grammar/transform.js'
import { drawInputs, drawValidateSpec } from '../support/grammar/validate.js'
import { holds } from '../support/property.js'
import { faults, outcome, show } from '../support/specs.js'
import { asValues } from '../support/values.js'

const { validator, transformer, matcher, keyed } = s
const stored = (spec) => JSON.parse(JSON.stringify(spec))
const isJson = (spec) => outcome(() => assert.deepEqual(stored(spec), spec)).error === undefined

const agree = (op, drawn, table, inputs) => {
  if (!isJson(drawn)) return
  const [spec, rest] = asValues(drawn)
  assert.deepEqual(stored(spec), drawn)
  const forms = [s[op](stored(spec), table), s[op](spec, rest), generated[op](spec, rest), s[op](s[op](spec, rest))]
  for (const data of inputs) {
    const [expected, ...others] = forms.map((form) => outcome(() => form(data)))
    // An argument is quoted as it was written.
    for (const other of others) assert.deepEqual(stored(other), stored(expected), show([drawn, data]))
  }
}

test('a spec of values, nested or not, and its JSON form give the same results', () =>
  holds(300, choices, (numbers) => {
    const draw = drawer(numbers)
    const drawn = drawValidateSpec(draw, { without: ['ASYNC', 'AWAIT', 'BIGINT', 'INSTANCEOF'] })
    const inputs = drawInputs(draw, drawn).filter((input) => !outcome(() => JSON.stringify(input)).error)
    agree('validator', drawn.spec, jsonSchemaCommands, inputs)
    agree('transformer', drawTransformSpec(draw), s.transformCommands, drawRecords(draw))
    agree('matcher', drawQuery(draw), s.selectCommands, drawRecords(draw))
  }))

for (const [name, engine] of Object.entries({ closures: s, generated })) {
  test(`a nested function keeps its commands, its options and its root (${name})`, () => {
    const $EVEN = s.check('$EVEN', (value) => value % 2 === 0, 'even')
    const range = engine.validator({ from: '`$EVEN`', to: [s.$GT, keyed(s.$FIELD, 'from')] }, [$EVEN])
    const outer = engine.validator({ from: 9, ranges: [s.$CHILD, range] })
    const data = {
      ranges: [
        { from: 2, to: 3 },
        { from: 3, to: 4 },
        { from: 2, to: 1 },
      ],
    }
    assert.deepEqual(faults(outer(data)), ['ranges.1.from:$EVEN', 'ranges.2.to:$GT'])
    assert.deepEqual(validator(stored(outer), [...s.validateCommands, $EVEN])(data), outer(data))

    const row = engine.transformer({ name: '`login`' })
    assert.deepEqual(engine.transformer([s.$EACH, 'users', row])({ users: [{ login: 'a' }] }), [{ name: 'a' }])
    assert.equal(engine.matcher({ owner: engine.matcher({ age: [s.$GT, 17] }) })({ owner: { age: 18 } }), true)
    assert.throws(() => engine.validator({ a: row }), /a spec for transform at a$/)
  })

  test(`a catalog words every issue, also through Standard Schema, and may be chosen per call (${name})`, () => {
    let language = s.de
    const $ODD = s.check('$ODD', (value) => value % 2 === 1, 'odd')
    const spec = { password: [s.$LEN, { min: 8 }, s.$STRING], n: $ODD, own: [s.$MESSAGE, 'Own', s.$STRING] }
    const { validate } = engine.validator(spec, { messages: () => language })['~standard']
    const messages = () => validate({ password: 'hunter2', n: 2 }).issues.map(({ message }) => message)
    assert.doesNotMatch(messages().join(), /hunter2|Expected/)
    assert.match(messages()[2], /Zeichen/)
    language = s.en
    assert.deepEqual(messages(), ['Must be odd', 'Own', 'Must be at least 8 characters'])
    assert.equal(engine.validator(s.$STRING, { messages: s.en })(1).issues[0].message, 'Must be text')
  })
}

const address = validator({ zip: [s.$LEN, 5, s.$STRING], city: 'Ulm' })
const user = {
  id: [s.$DOC, { readOnly: true }, s.$INTEGER],
  email: s.$EMAIL,
  address,
  flags: keyed(s.$CHILD, s.$BOOLEAN),
  pet: [s.$CASE, 'kind', { cat: { lives: 9 }, dog: { lives: s.$NUMBER } }],
}
const ada = { id: 1, email: 'a@example.com', address: { zip: '89073' }, flags: { a: true }, pet: { kind: 'cat' } }

test('each helper takes values and validators, needs no table for them, and does what it does to the stored form', () => {
  const edits = [
    s.partial,
    s.deepPartial,
    s.readable,
    s.writable,
    s.shape,
    (spec) => s.pick(spec, ['address']),
    (spec) => s.pick(spec, []),
    (spec) => s.omit(spec, ['email']),
    (spec) => s.extend(spec, { more: 1 }),
    ...['address.zip', 'flags.x', 'pet.kind', 'pet.lives'].map((path) => (spec) => s.specAt(spec, path)),
  ]
  for (const edit of edits)
    for (const spec of [user, validator(user)]) {
      const [ours, theirs] = [validator(edit(spec)), validator(edit(stored(user)), s.validateCommands)]
      for (const data of [ada, {}, { address: {} }, { address: { zip: '1' } }, 'cat', true, 1])
        assert.deepEqual(ours(data), theirs(data), `${edit}`)
    }
})

test('two keyed rules of one command both survive extend', () => {
  const needs = (key) => ({ [key]: [s.$OPTIONAL, 0], z: [s.$OPTIONAL, 0], ...keyed(s.$NEEDS, { [key]: ['z'] }) })
  const both = validator(s.extend(needs('a'), needs('b')))
  assert.deepEqual([faults(both({ a: 1 })), faults(both({ b: 1 }))], [['z:$NEEDS'], ['z:$NEEDS']])
})

test('each tool reads both spellings alike', () => {
  for (const tool of [toJsonSchema, fields, fingerprint]) assert.deepEqual(tool(user), tool(stored(user)))
  assert.deepEqual(diff(user, stored(user)), [])
  const { jsonSchema } = withJsonSchema(address)['~standard']
  assert.equal(jsonSchema.output({ target: 'draft-07' }).properties.zip.minLength, 5)
  assert.deepEqual(s.validate(ada, user), validator(user)(ada).value)
  assert.deepEqual(transformer({ n: s.$COUNT })({ n: [1] }), s.transform({ n: [1] }, { n: s.$COUNT }))
  assert.equal(s.select([{ a: 2 }, { a: 0 }], matcher({ a: [s.$GT, 1] })).length, 1)
})

test.run()
