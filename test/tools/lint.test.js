import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import * as s from 'structlet'
import { fromJsonSchema } from 'structlet/json-schema'
import { lint } from 'structlet/tools'
import { test } from 'uvu'
import { z } from 'zod'
import { everyday } from '../../bench/everyday-specs.js'
import { choices, drawer } from '../support/grammar/draw.js'
import { drawRecords, drawTransformSpec } from '../support/grammar/transform.js'
import { drawValidateSpec } from '../support/grammar/validate.js'
import { holds } from '../support/property.js'
import { $, ref, show } from '../support/specs.js'
import { asValues } from '../support/values.js'

const order = {
  id: 1,
  customer: { name: 'Ada' },
  lines: [
    { sku: 'a', qty: 1 },
    { sku: 'b', note: 'x' },
  ],
}

/** `[op, spec, place, mend, data?]` */
const MISTAKES = [
  ['validate', { email: '$EMAIL' }, 'email', /`\$EMAIL`/],
  ['validate', { a: '`$email`' }, 'a', /`\$EMAIL`/],
  ['validate', { a: '`$STRING' }, 'a', /both backticks/],
  ['validate', { a: ['$CHILD', $.STRING] }, 'a.0', /`\$CHILD`/],
  ['validate', { a: 1, $OPEN: true }, '$OPEN', /`\$OPEN`/],
  ['select', { a: { $GT: 1 } }, 'a.$GT', /`\$GT`/],
  ['transform', ['$each', 'a', 1], '0', /`\$EACH`/],
  ['validate', { role: [$.ONE, 'admin', 'user'] }, 'role', /\[\$EXACT, 'admin', 'user'\]/],
  ['validate', [$.ONE, 'auto', $.NUMBER], '', /any string/],
  ['validate', [$.ONE, 1, 2], '', /any number/],
  ['validate', [$.ONE, { type: 'a', x: 0 }, { type: 'b', y: 0 }], '', /\$CASE, 'type'/],
  ['validate', { a: [$.DEFAULT, $.STRING, 'x'] }, 'a', /swapped/],
  ['validate', [$.CATCH, [$.CHILD, 0], []], '', /swapped/],
  ['validate', [$.LEN, 5, [$.OPTIONAL, $.STRING]], '', /Put \$OPTIONAL outside/],
  ['validate', [$.LEN, 5, [$.MESSAGE, 'Own', [$.OPTIONAL, $.STRING]]], '', /Put \$OPTIONAL outside/],
  ['validate', { [s.$CHILD]: 1 }, '[object Object]', /keyed/],
  ['validate', [$.GT, 5, [$.NULLABLE, $.NUMBER]], '', /Put \$NULLABLE outside/],
  ['validate', [$.PIPE, [$.OPTIONAL, $.STRING], $.EMAIL], '', /Put \$OPTIONAL outside/],
  ['validate', { a: 1, [$.OPEN]: 'stirp' }, $.OPEN, /'strip'/],
  ['validate', { a: /^a/ }, 'a', /\$LIKE/],
  ['select', { a: /^a/i }, 'a', /\$LIKE/],
  ['transform', [$.FOR, '@user', '`users`', { id: '@user.id' }], '3.id', /write `@user.id`/],
  ['validate', { a: String }, 'a', /class String/],
  ['validate', [$.CHILD, class Point {}], '1', /class Point/],
  ['validate', { a: z.string() }, 'a', /\$STANDARD/],
  ['transform', { total: [$.SUM, ref('prices')] }, 'total', /\[\$PIPE, spec, \$SUM\]/],
  ['transform', [$.UPPER, ref('name')], '', /plain list/],
  ['transform', { a: 'first: `lines[0].sku`' }, 'a', /lines\.0\.sku/],
  ['transform', [$.EACH, 'a[0]', 1], '1', /a\.0/],
  ['select', { 'a.b': 1 }, 'a.b', /\$AT/],
  ['select', { [$.OR]: [{ a: ref('b') }] }, `${$.OR}.0.a`, /\$FIELD/],
  ['transform', [$.FILTER, { [$.NOT]: { 'a.b': 1 } }], `1.${$.NOT}.a.b`, /one key/],
  ['transform', [$.SORT, ref('.name')], '1', /Write 'name'/],
  ['transform', { a: ref('customer.nmae') }, 'a', /Did you mean name/, order],
  ['transform', { a: ref('lines.sku') }, 'a', /a list before sku/, order],
  ['transform', { a: { b: ref('.id') } }, 'a.b', /With no dots|With 2 dots/, order],
  ['transform', [$.EACH, 'lines', { a: ref('sku') }], '2.a', /With 1 dot it would: write \.sku/, order],
  ['transform', [$.EACH, 'lines', { a: ref('..id') }], '2.a', /write \.\.\.id/, order],
  ['transform', [$.GETALL, 'lnies[*].qty'], '1', /Did you mean lines/, order],
  ['transform', [$.EACH, 'line', 1], '1', /Did you mean lines/, order],
  ['transform', { lines: [$.SORT, '-qyt'] }, 'lines.1', /Did you mean qty/, order],
  ['select', { customer: { nam: 'Ada' } }, 'customer.nam', /Did you mean name/, [order]],
  ['validate', { a: 1, b: [$.EQ, { [$.FIELD]: '.aa' }] }, 'b.1', /Did you mean a /, { a: 1, b: 1 }],
  ['validate', { a: '`$EMIAL`' }, 'a', /Did you mean \$EMAIL/],
]

test('finds each mistake, in both spellings, and names its mend', () => {
  for (const [op, written, place, mend, data] of MISTAKES)
    for (const spec of [written, asValues(written)[0]]) {
      const findings = lint(spec, { op, data })
      assert.deepEqual(
        findings.map(({ path }) => path.join('.')),
        [place],
        show(written),
      )
      assert.match(findings[0].message, mend)
    }
})

test('finds nothing in what is meant as it is written', () => {
  const fine = [
    ['validate', { currency: '$USD', $ref: $.STRING, 'a.b': 1, done: () => {} }],
    ['validate', [$.ONE, '', 0, $.NULL, [$.EXACT, '$EMAIL', 'a']]],
    ['validate', [$.OPTIONAL, [$.LEN, 5, $.STRING]]],
    ['validate', [$.NE, 5, [$.OPTIONAL, $.NUMBER]]],
    ['validate', [$.TEST, assert.fail, [$.OPTIONAL, $.NUMBER]]],
    ['validate', [$.DOC, { examples: ['$EMAIL'] }, [$.TONUMBER, $.TONUMBER]]],
    ['transform', { pair: [$.KEY, $.COPY], text: 'a[0]', query: { $gt: 1 } }],
    ['transform', [$.EACH, 'lines', { note: ref('.note'), id: ref('id') }], order],
  ]
  for (const [op, spec, data] of fine) assert.deepEqual(lint(spec, { op, data }), [], show(spec))
})

test('finds nothing in the everyday specs', () => {
  for (const { spec } of Object.values(everyday))
    assert.deepEqual(lint(new Function('s', `with (s) return ${spec}`)(s)), [], spec)
})

test('finds nothing in imported JSON Schemas', () => {
  for (const name of ['@octokit/webhooks-schemas/schema.json', 'ajv/dist/refs/json-schema-draft-07.json']) {
    const schema = JSON.parse(readFileSync(createRequire(import.meta.url).resolve(name), 'utf8'))
    assert.deepEqual(lint(fromJsonSchema(schema)), [])
  }
})

test('looks inside plugins and nested validators, and calls no plugin without data', () => {
  const $WRAP = s.withDescription({ name: '$WRAP', list: assert.fail }, { role: 'wrapper', parameters: ['spec'] })
  const spec = { a: [$.WRAP, s.validator({ b: '$URL' })] }
  assert.deepEqual(
    lint(spec, { commands: [$WRAP] }).map(({ path }) => path),
    [['a', 1, 'b']],
  )
})

test('takes any spec that compiles for one that works', () =>
  holds(200, choices, (numbers) => {
    const draw = drawer(numbers)
    const { spec, good } = drawValidateSpec(draw, { without: ['ASYNC'] })
    const findings = [
      ...lint(spec, { data: good() }),
      ...lint(drawTransformSpec(draw), { op: 'transform', data: drawRecords(draw)[0] }),
    ]
    assert.deepEqual(
      findings.filter(({ message }) => /Wrong use|to the table/.test(message)),
      [],
    )
  }))

test.run()
