import assert from 'node:assert/strict'
import { validateCommands } from 'structlet'
import { guard } from 'structlet/generate'
import { test } from 'uvu'
import { query, transformSpec, validateSpec } from '../support/arbitrary-specs.js'
import { builtEngine, engines } from '../support/engines.js'
import { holds, json, listOf } from '../support/property.js'
import { deepFreeze, outcome } from '../support/specs.js'

const inputs = listOf(json, { minLength: 6, maxLength: 6 }).map((list) => deepFreeze([undefined, {}, ...list]))

const observe = (run, data) => {
  const { value, error } = outcome(() => run(data))
  return { value, order: JSON.stringify(value), error: error && [error.name, error.issues] }
}

const agreeOn = (factory, arbitrary) =>
  holds(500, arbitrary, inputs, (spec, samples) => {
    const [ordinary, ...others] = [engines.closures, engines.generated, builtEngine].map((engine) =>
      engine[factory](deepFreeze(spec)),
    )
    for (const data of samples) for (const run of others) assert.deepEqual(observe(run, data), observe(ordinary, data))
  })

test('generated validators give the values and the issues of closures', () => agreeOn('validator', validateSpec))

test('generated transforms give the values and the errors of closures', () => agreeOn('transformer', transformSpec))

test('generated matchers give the verdicts of closures', () => agreeOn('matcher', query))

test('a guard passes what its validator passes', () =>
  holds(500, validateSpec, inputs, (spec, samples) => {
    const [isValid, validate] = [guard(spec, validateCommands), engines.closures.validator(spec)]
    for (const data of samples) assert.equal(isValid(data), !validate(data).issues)
  }))

test.run()
