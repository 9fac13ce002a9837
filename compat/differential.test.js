import fc from 'fast-check'
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import * as current from 'structlet'
import * as currentTools from 'structlet/json-schema'
import { test } from 'uvu'
import { declarativeSpec, query, transformSpec, validateSpec } from '../test/support/arbitrary-specs.js'
import { runModule } from '../test/support/engines.js'
import { holds, json, listOf } from '../test/support/property.js'
import { $, deepFreeze, outcome } from '../test/support/specs.js'
import { corrections } from './corrections.js'
import { importRelease } from './release.js'

const released = await importRelease('structlet')
const releasedTools = await importRelease('structlet/json-schema')
const { writeModule } = await importRelease('./dist/generate/module.js')

const FACTORIES = { validate: 'validator', transform: 'transformer', select: 'matcher' }

const inputs = listOf(json, { minLength: 6, maxLength: 6 }).map((list) => deepFreeze([undefined, {}, ...list]))

/** The wording of a `SpecError` is no part of the contract. */
const observe = (call) => {
  const { value, error } = outcome(call)
  const issues = error?.issues?.map(({ inputPath: _added, ...issue }) => issue)
  return { value, order: current.jsonify(value), error: error && [error.name, issues] }
}

const assertSame = (found) => {
  if (isDeepStrictEqual(found.after, found.before)) return
  const text = JSON.stringify(found.spec)
  if (!Object.values(corrections).some((explains) => explains({ ...found, text })))
    assert.deepEqual(found.after, found.before, `${found.operation} differs on ${JSON.stringify(found.data)}`)
}

const agreeOn = (operation, arbitrary) =>
  holds(2000, arbitrary, inputs, (spec, samples) => {
    const [old, ...others] = [
      ...[released, current].map((api) => api[FACTORIES[operation]](deepFreeze(spec), api[`${operation}Commands`])),
      runModule(writeModule(operation, spec, [])),
    ]
    for (const data of samples) {
      const before = observe(() => old(data))
      for (const run of others) assertSame({ operation, spec, data, before, after: observe(() => run(data)) })
    }
  })

test('validators, and those that the release built, give the same values and issues', () =>
  agreeOn('validate', validateSpec))

test('transforms, and those that the release built, give the same values and errors', () =>
  agreeOn('transform', transformSpec))

test('matchers, and those that the release built, give the same verdicts', () => agreeOn('select', query))

test('checks and converters give the same for text as people type it', () => {
  const pieces = ['a', 'Zq', 'é', '-', '.', '@', ':', '::', '/', ' ', '+', ',', '_', '0', '12', '255', 'e3', 'ff', '😀']
  const wholes = ['ada@example.com', 'https://example.com/a', '2024-02-29T23:59:60Z', '2023-02-28', '1.2.3.4', 'true']
  const edited = fc
    .tuple(fc.constantFrom(...wholes), fc.nat(24), fc.nat(2), fc.constantFrom('', ...pieces))
    .map(([whole, start, count, piece]) => whole.slice(0, start) + piece + whole.slice(start + count))
  const text = fc.oneof(edited, fc.string({ unit: fc.constantFrom(...pieces), maxLength: 8 }))
  const pairs = released.validateCommands
    .flatMap(({ name }) => [`\`${name}\``, [$.COERCE, `\`${name}\``]])
    .filter((spec) => !outcome(() => released.validator(spec, released.validateCommands)).error)
    .map((spec) => [spec, ...[released, current].map((api) => api.validator(spec, api.validateCommands))])
  holds(3000, text, (data) => {
    for (const [spec, old, now] of pairs)
      assertSame({
        operation: 'validate',
        spec,
        data,
        before: observe(() => old(data)),
        after: observe(() => now(data)),
      })
  })
})

test('the helpers and the tools give the same', () => {
  const calls = {
    pick: (api, spec) => api.pick(spec, ['a']),
    omit: (api, spec) => api.omit(spec, ['a']),
    partial: (api, spec) => api.partial(spec),
    readable: (api, spec) => api.readable(spec),
    shape: (api, spec) => api.shape(spec),
    specAt: (api, spec) => api.specAt(spec, 'a'),
    fields: (api, spec) => api.fields(spec),
    fingerprint: (api, spec) => api.fingerprint(spec),
    diff: (api, spec, other) => api.diff(spec, other),
    toJsonSchema: (api, spec) => api.toJsonSchema(spec, { unrepresentable: 'any' }),
    'toJsonSchema of the output': (api, spec) => api.toJsonSchema(spec, { io: 'output', target: 'draft-07' }),
  }
  const apis = [
    { ...released, ...releasedTools },
    { ...current, ...currentTools },
  ]
  const anySpec = fc.oneof(validateSpec, declarativeSpec)
  holds(1000, anySpec, anySpec, (spec, data) => {
    for (const [operation, call] of Object.entries(calls)) {
      const [before, after] = apis.map((api) => ({ ...observe(() => call(api, spec, data)), order: undefined }))
      assertSame({ operation, spec, data, before, after })
    }
  })
})

test('a structure that the release condensed opens whole', () =>
  holds(500, json, (data) => {
    const stored = JSON.parse(JSON.stringify(released.condense(data)))
    assert.deepEqual(current.expand(stored), data)
    assert.deepEqual(current.condense(data), stored)
  }))

test('each correction has its line in the docs', () => {
  const page = readFileSync('docs/upgrading.md', 'utf8')
  assert.deepEqual(
    Object.keys(corrections).filter((name) => !page.includes(`- **${name}`)),
    [],
  )
})

test.run()
