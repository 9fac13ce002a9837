// Plugins that lean on the details of the released protocol, which must do the same on both versions.
import assert from 'node:assert/strict'
import * as current from 'structlet'
import { test } from 'uvu'
import { $ } from '../test/support/specs.js'
import { importRelease } from './release.js'

const released = await importRelease('structlet')

const pluginsFor = ({ adopt, attempt, compile, report }) => {
  const around = (name, makeStep) => ({ name, list: (site, list) => makeStep(compile(site, list[1], 1)) })
  return [
    around('$SHOUT', (step) => (value, scope) => {
      const { output, issues } = attempt(step, value, scope)
      return adopt({ output, issues: issues.map((issue) => ({ ...issue, message: `${issue.message}!` })) }, scope)
    }),
    around('$QUIET', (step) => (value, scope) => {
      const count = scope.issues.length
      const output = step(value, scope)
      scope.issues.length = count
      return output
    }),
    around('$EDIT', (step) => (value, scope) => {
      const count = scope.issues.length
      const output = step(value, scope)
      for (const issue of scope.issues.slice(count)) issue.message = `${issue.path} ${issue.expected} ${issue.message}`
      return output
    }),
    around('$COPYOF', (step) => (value, scope) => {
      const count = scope.issues.length
      const output = step(value, scope)
      scope.issues.push(...scope.issues.splice(count).map((issue) => ({ ...issue, code: 'copied' })))
      return output
    }),
    around('$FIRST', (step) => (node, up) => step(node?.[0], { node, up, issues: up.issues, key: 0 })),
    {
      name: '$PUSH',
      value: () => (_value, scope) => void scope.issues.push({ code: 'own', path: ['x'], message: 'No' }),
    },
    { name: '$SEEN', value: () => (value, scope) => report(value, scope, { expected: JSON.stringify(scope.out) }) },
    { name: '$OTHERS', key: (site, spec, inner) => ((site.rest = compile(site, spec, $.OTHERS)), inner) },
  ]
}

const parts = [
  [$.SHOUT, $.NUMBER],
  [$.QUIET, $.NUMBER],
  [$.EDIT, { n: $.NUMBER }],
  [$.COPYOF, { n: $.NUMBER }],
  [$.FIRST, $.NUMBER],
  $.PUSH,
  $.SEEN,
  { n: 0, [$.OTHERS]: $.NUMBER },
  { [$.OTHERS]: $.NUMBER },
]

const surroundings = [
  (spec) => spec,
  (spec) => [$.ONE, spec, $.NULL],
  (spec) => [$.MESSAGE, 'Own', spec],
  (spec) => [$.ALL, spec],
  (spec) => [$.CATCH, 'caught', spec],
  (spec) => [$.COERCE, spec],
]

test('plugins that read, edit, drop or push issues, or build their own scopes, do what they did', () => {
  for (const surround of surroundings) {
    for (const part of parts) {
      const spec = surround({ first: 1, a: part })
      const [before, after] = [released, current].map((api) =>
        [1, true, [true], { n: true }, { n: 1, z: 2 }].map((a) =>
          api.validator(spec, [...api.validateCommands, ...pluginsFor(api)])({ a }),
        ),
      )
      assert.deepEqual(after, before, JSON.stringify(spec))
    }
  }
})

test.run()
