import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { check, convert, validateCommands } from 'structlet'
import { guard, validator } from 'structlet/generate'
import { test } from 'uvu'
import { writeModule } from '../../dist/generate/module.js'
import { builtEngine, engines } from '../support/engines.js'
import { $, faults } from '../support/specs.js'

const HOSTILE = [
  '"',
  "'",
  '\\',
  '`',
  '${process.exit(1)}',
  '*/',
  '\n',
  '\u2028\u2029',
  '</script>',
  '<!--',
  '\0',
  '\ud800',
  '__proto__',
  '"];throw 1;//',
]

test('keys and strings of a spec stay text', () => {
  for (const engine of [engines.generated, builtEngine]) {
    for (const text of HOSTILE) {
      const data = { [text]: text }
      assert.deepEqual(engine.validator({ [text]: text })({}), { value: data })
      assert.deepEqual(
        engine.validator({ [text]: [$.EXACT, text] })({ [text]: 1 }),
        engines.closures.validator({ [text]: [$.EXACT, text] })({ [text]: 1 }),
      )
      assert.deepEqual(engine.transformer({ [text]: /[`.]/.test(text) ? text : `\`${text}\`` })(data), data)
      assert.deepEqual([data, {}].map(engine.matcher({ [text]: { [$.GTE]: text } })), [true, false])
    }
  }
})

test('a built module is safe inside a script element', () => {
  for (const kind of ['validate', 'transform', 'select']) {
    assert.doesNotMatch(
      writeModule(kind, Object.fromEntries(HOSTILE.map((text) => [text, text])), []),
      /<\/script|<!--|[\u2028\u2029]/,
    )
  }
})

test("a user's callback runs once for a value, valid or not", () => {
  let calls = 0
  const counted = (result) => () => (calls++, result)
  const commands = [
    ...validateCommands,
    check('$YES', counted(true)),
    check('$NO', counted(false)),
    convert('$SAME', counted('')),
  ]
  for (const rule of [$.YES, $.NO, $.SAME, [$.TEST, counted(true)]]) {
    for (const wrap of [
      (spec) => spec,
      (spec) => [$.ONE, spec, $.NULL],
      (spec) => [$.OPTIONAL, spec],
      (spec) => [$.PIPE, spec, $.NUMBER],
    ]) {
      for (const factory of [validator, guard]) {
        calls = 0
        factory({ a: wrap(rule), b: $.NUMBER }, commands)({ a: '', b: 'wrong' })
        assert.equal(calls, 1)
      }
    }
  }
})

test('a wide map finds its unexpected keys', () => {
  const spec = Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`k${index}`, 0]))
  for (const { validator } of [engines.generated, builtEngine])
    assert.deepEqual([spec, { z: 1 }].map(validator(spec)).map(faults), [[], [':keys']])
})

test('where eval is forbidden, only structlet/generate fails, and it points to the plugin', () => {
  const run = (entry) =>
    spawnSync(
      process.execPath,
      [
        '--disallow-code-generation-from-strings',
        '--input-type=module',
        '-e',
        `import { validator } from '${entry}'; validator(1)(1)`,
      ],
      { encoding: 'utf8' },
    )
  assert.equal(run('structlet').status, 0)
  assert.match(run('structlet/generate').stderr, /EvalError: .*structlet\/rollup/)
})

test.run()
