import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import * as structlet from 'structlet'
import { test } from 'uvu'
import { builtEngine, engines } from './support/engines.js'
import { deepFreeze, outcome } from './support/specs.js'

const selectWith = (matches, data) => data.flatMap((record, $KEY) => (matches(record) ? { $KEY } : []))

const operationsOf = ({ validator, transformer, matcher }) => ({
  transform: (data, spec) => transformer(spec)(data),
  validate: (data, spec) => structlet.unwrap(validator(spec)(data)),
  select: (data, query) => selectWith(matcher(query), data),
})

const forms = {
  'one call': structlet,
  ...Object.fromEntries(Object.entries(engines).map(([name, engine]) => [name, operationsOf(engine)])),
  built: operationsOf(builtEngine),
}

const folder = new URL('cases/', import.meta.url)

for (const file of readdirSync(folder)) {
  for (const { name, op, data, spec, ...expected } of deepFreeze(
    JSON.parse(readFileSync(new URL(file, folder), 'utf8')),
  )) {
    test(name, () => {
      for (const [form, api] of Object.entries(forms)) {
        const { value, error } = outcome(() =>
          op === 'mongo' ? api.select(data, structlet.fromMongo(spec)) : api[op](data, spec),
        )
        if ('out' in expected) assert.deepEqual(JSON.parse(JSON.stringify(value ?? error?.message)), expected.out, form)
        else if (expected.keys)
          assert.deepEqual(
            value.map(({ $KEY }) => $KEY),
            expected.keys,
            form,
          )
        else if (expected.issues)
          assert.deepEqual(
            error.issues.map(({ path }) => path.join('.')),
            expected.issues,
            form,
          )
        else if (expected.under)
          assert.ok(
            error.issues.every(({ path }) => path.join('.').startsWith(expected.under)),
            form,
          )
        else assert.ok(error.message.includes(expected.throws), form)
      }
    })
  }
}

test.run()
