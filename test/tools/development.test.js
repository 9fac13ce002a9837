import assert from 'node:assert/strict'
import { execFileSync, spawnSync } from 'node:child_process'
import { buildSync } from 'esbuild'
import * as s from 'structlet'
import * as generated from 'structlet/generate'
import { test } from 'uvu'
import { build } from 'vite'
import { inScratch, linkPackage } from '../support/scratch.js'
import { $ } from '../support/specs.js'
import { warningsOf } from '../support/warnings.js'

test.before.each(() => void delete process.env.NODE_ENV)

test('each compiled form warns once for a finding, unless it is told not to', async () => {
  const forms = [s.validator, s.validatorAsync, s.transformer, s.matcher, ...Object.values(generated)]
  for (const [index, form] of forms.entries()) {
    const warnings = await warningsOf(() => [
      form({ quiet: '$ROOT' }, { warn: false }),
      form({ [`twice${index}`]: '$ROOT' }),
      form({ [`twice${index}`]: '$ROOT' }),
    ])
    assert.equal(warnings.length, 1)
    assert.match(warnings[0], /^structlet: at twice\d: \$ROOT is no command/)
  }
  assert.equal((await warningsOf(() => s.validator({ outer: s.validator({ inner: '$URL' }) }))).length, 1)
})

test('a SpecError quotes the usage, the nearest command, or the right operation', () => {
  const messages = [
    [() => s.validator({ a: [s.$LEN, 'five'] }), /^Usage: \[\$LEN, n or \{min, max\}, spec\?\]\. .* at a$/],
    [() => s.validate(1, $.STRNIG), /^Did you mean \$STRING\?/],
    [() => s.validator([s.$EACH, 'a', 1]), /^\$EACH is for transform, not for validate/],
    [() => s.transform(1, [$.CHILD, 1]), /^\$CHILD is for validate, not for transform/],
    [() => s.matcher($.EMAIL), /^Add `\$EMAIL` to the table at <root>$/],
  ]
  for (const [call, message] of messages) assert.throws(call, { name: 'SpecError', message })
})

const PROGRAM = `import { validator } from 'structlet'; console.log(JSON.stringify(validator({ a: '$EMAIL' })({})))`
const RESULT = '{"value":{"a":"$EMAIL"}}\n'

const run = (source, env) =>
  spawnSync(process.execPath, ['--input-type=module'], { input: source, encoding: 'utf8', env })

test('Node warns unless NODE_ENV is production or STRUCTLET_WARN is false', () => {
  const runs = [{}, { NODE_ENV: 'production' }, { STRUCTLET_WARN: 'false' }].map((env) => run(PROGRAM, env))
  assert.deepEqual(
    runs.map(({ stdout, stderr }) => [stdout, /is no command/.test(stderr)]),
    [
      [RESULT, true],
      [RESULT, false],
      [RESULT, false],
    ],
  )
})

test('only a development bundle holds the linter, and both give the same result', () =>
  inScratch({ 'main.js': PROGRAM }, async (root) => {
    linkPackage(root)
    const esbuild = (options) =>
      buildSync({ entryPoints: [`${root}/main.js`], bundle: true, write: false, format: 'esm', ...options })
        .outputFiles[0].text
    const vite = async (mode) => {
      process.env.NODE_ENV = mode
      const built = await build({
        root,
        mode,
        logLevel: 'silent',
        build: { write: false, modulePreload: false, rollupOptions: { input: `${root}/main.js` } },
      })
      return built.output[0].code
    }
    const bundles = [
      [esbuild({}), false],
      [esbuild({ platform: 'node' }), false],
      [esbuild({ conditions: ['module', 'development'] }), true],
      [await vite('production'), false],
      [await vite('development'), true],
    ]
    for (const [code, warns] of bundles) {
      const { stdout, stderr } = run(code, {})
      assert.deepEqual([stdout, /is no command/.test(code), /is no command/.test(stderr)], [RESULT, warns, warns])
    }
  }))

test('require gives the classes that import does, and works where Node cannot require an ES module', () => {
  const node = (...args) => execFileSync(process.execPath, args, { encoding: 'utf8' })
  const same =
    "import('structlet/validate').then((m) => console.log(String(m.SpecError === require('structlet').SpecError)))"
  assert.equal(node('-e', same), 'true\n')
  const loaded = "require('structlet/generate').validator(1); console.log(require.resolve('structlet'))"
  assert.match(node('--no-experimental-require-module', '-e', loaded), /index\.cjs/)
})

test.run()
