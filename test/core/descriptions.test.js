import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import * as structlet from 'structlet'
import { diff, fields, jsonSchemaCommands, toJsonSchema } from 'structlet/json-schema'
import { test } from 'uvu'
import { jsonSchemaDescriptions } from '../../dist/json-schema/descriptions.js'
import { transformDescriptions } from '../../dist/transform/descriptions.js'
import { readCommands } from '../../scripts/command-reference.js'
import { LAYOUTS_FILE, layoutsSource } from '../../scripts/layouts.js'
import { onEachEngine } from '../support/engines.js'
import { $, faults } from '../support/specs.js'

const { check, compile, convert, defineCommand, pick, readable, shape, specAt, withDescription } = structlet

const $EVEN = withDescription(
  check('$EVEN', (value) => Number.isInteger(value) && value % 2 === 0),
  { takes: 'integer', jsonSchema: { type: 'integer', multipleOf: 2 } },
)
const $SCALE = withDescription(
  convert('$SCALE', (value, factor) => value * factor, ['factor']),
  { takes: 'number', gives: 'number', jsonSchema: { type: 'number' } },
)
const $TRACE = withDescription(
  defineCommand('$TRACE', { operations: ['validate'], list: (site, list) => compile(site, list[2], 2) }),
  { role: 'wrapper', parameters: ['value', 'spec'] },
)
const commands = [$EVEN, $SCALE, $TRACE]
const options = { commands }

const secret = [$.TRACE, ['label'], [$.DOC, { writeOnly: true }, $.STRING]]
const order = [$.TRACE, ['order'], { count: $.EVEN, cents: [$.SCALE, 100], secret }]

onEachEngine(test)('$COERCE converts text for a plugin, also inside a plugin wrapper', ({ validator }) => {
  const validate = validator([$.COERCE, order], commands)
  assert.deepEqual(validate({ count: ' 4', cents: '1 000', secret: '1' }), {
    value: { count: 4, cents: 100000, secret: '1' },
  })
  assert.deepEqual(faults(validate({ count: '3', cents: '1,5', secret: 's' })), [
    'cents:ambiguous-number',
    'count:$EVEN',
  ])
  assert.deepEqual(faults(validator([$.COERCE, [$.SCALE, 2, $.TEXT]], commands)('1,5')), [])
})

test('pick, specAt and readable see through a plugin wrapper', () => {
  assert.deepEqual(pick(order, ['count'], options), [$.TRACE, ['order'], { count: $.EVEN }])
  assert.deepEqual(specAt({ order }, 'order.cents', options), [$.SCALE, 100])
  assert.deepEqual(readable(order, options), pick(order, ['count', 'cents'], options))
})

test("shape leaves a plugin's literal arguments alone", () => {
  assert.deepEqual(shape([$.TRACE, ['a'], { n: [Number] }], options), [$.TRACE, ['a'], { n: [$.CHILD, $.NUMBER] }])
  const $MATCH = check('$MATCH', (value, pattern) => pattern.test(value), String)
  assert.deepEqual(shape([$.MATCH, /a/, String], { commands: [$MATCH] }), [$.MATCH, /a/, $.STRING])
})

test('fields and diff read the types of plugins', () => {
  assert.deepEqual(
    fields(order, options).map(({ path, type, constraints }) => [path.join(), type, constraints]),
    [
      ['count', 'integer', { $EVEN: true }],
      ['cents', 'number', { $SCALE: 100 }],
      ['secret', 'string', { $TRACE: ['label'], $LEN: { min: 1 } }],
    ],
  )
  assert.deepEqual(
    diff({ n: $.EVEN }, { n: $.NUMBER }, options).map(({ breaking }) => breaking),
    [false],
  )
})

test('toJsonSchema exports plugins as their descriptions say', () => {
  assert.deepEqual(toJsonSchema(order, options).properties, {
    count: { type: 'integer', multipleOf: 2 },
    cents: { type: ['number', 'null'] },
    secret: { type: 'string', minLength: 1, writeOnly: true },
  })
  assert.equal(toJsonSchema({ [$.NOT]: $.EVEN }, options).not.multipleOf, 2)
  assert.throws(() => toJsonSchema([$.GT, 5, [$.SCALE, 2]], options), /a check of a changed value/)
})

test('a description needs a role', () =>
  assert.throws(() => withDescription({ name: '$BARE' }, { takes: 'list' }), /\$BARE a role/))

test('every built-in has one description, with the usage that its comment states', () => {
  const usages = new Map(readCommands().map(({ name, usage }) => [name, usage]))
  for (const [table, descriptions] of [
    [jsonSchemaCommands, jsonSchemaDescriptions],
    [structlet.transformCommands, transformDescriptions],
  ]) {
    assert.deepEqual(
      descriptions.map(({ command, usage }) => [command.name, usage]).sort(),
      [...new Set(table)].map(({ name }) => [name, usages.get(name)]).sort(),
    )
  }
})

test('the extracts of the descriptions are current: if not, run `npm run docs`', async () =>
  assert.equal(readFileSync(LAYOUTS_FILE, 'utf8'), await layoutsSource()))

test('what reads the descriptions compares nothing with the name of a command', () => {
  const readers = ['validate/helpers', 'tools', 'json-schema/export', 'generate'].flatMap((folder) =>
    readdirSync(`src/${folder}`, { recursive: true })
      .filter((name) => name.endsWith('.ts'))
      .map((name) => `src/${folder}/${name}`),
  )
  const comparesName = /([!=]==|case) '`?\$[A-Z]|\\\$\([A-Z]|\/[A-Z]+\|[A-Z]|'`\$[A-Z]+`' in /
  assert.deepEqual(
    [...readers, 'src/validate/coercion.ts', 'src/validate/coercing-site.ts'].filter((file) =>
      comparesName.test(readFileSync(file, 'utf8')),
    ),
    [],
  )
})

test.run()
