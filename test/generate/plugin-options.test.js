import assert from 'node:assert/strict'
import { existsSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { rollup } from 'rollup'
import structlet from 'structlet/rollup'
import { test } from 'uvu'
import { build } from 'vite'
import { inScratch, linkPackage } from '../support/scratch.js'
import { $ } from '../support/specs.js'

const commandSource = (name) => `export const command = { name: '${name}', value: () => (value) => value }`

const load = (code) => import(`data:text/javascript,${encodeURIComponent(code)}`)

/** Runs `work` in a project, as a build does. */
const inProject = (files, work) =>
  inScratch(files, async (folder) => {
    const before = process.cwd()
    linkPackage(folder)
    process.chdir(folder)
    try {
      await work(folder)
    } finally {
      process.chdir(before)
    }
  })

/** The type of each export of `main.js`: a function if its file was compiled. */
const typesWithVite = async (options) => {
  const lib = { entry: 'main.js', formats: ['es'] }
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [structlet(options)],
    build: { write: false, lib },
  })
  return Object.values(await load(output[0].code)).map((value) => typeof value)
}

test('an import without its extension is compiled, and a package is left alone unless it is included', () =>
  inProject(
    {
      'src/a.validate.json': { n: 1 },
      'data/b.validate.json': { n: 2 },
      'node_modules/other/c.validate.json': { n: 3 },
      'node_modules/other/package.json': {},
      'main.js': `export { default as a } from './src/a.validate'
export { default as b } from './data/b.validate.json'
export { default as c } from 'other/c.validate.json'`,
    },
    async () => {
      assert.deepEqual(await typesWithVite({ declarations: true }), ['function', 'function', 'object'])
      assert.deepEqual(await typesWithVite({ exclude: 'data/**' }), ['function', 'object', 'object'])
      assert.deepEqual(await typesWithVite({ include: [/b\.validate/] }), ['object', 'function', 'object'])
      const include = ['src/*.json', '**/node_modules/other/**']
      assert.deepEqual(await typesWithVite({ include, declarations: true }), ['function', 'object', 'function'])
      assert.deepEqual(
        ['src/a', 'node_modules/other/c'].map((name) => existsSync(`${name}.validate.d.json.ts`)),
        [true, false],
      )
    },
  ))

test('a plugin may be a package that can only be imported', () =>
  inProject(
    {
      'node_modules/commands/package.json': { type: 'module', exports: { import: './index.js' } },
      'node_modules/commands/index.js': commandSource('$OWN'),
      'a.validate.json': JSON.stringify('`$OWN`'),
    },
    async () => {
      const bundle = await rollup({ input: './a.validate.json', plugins: [structlet({ plugins: ['commands'] })] })
      assert.deepEqual((await load((await bundle.generate({})).output[0].code)).default(5), { value: 5 })
    },
  ))

test('a file of plugins is watched, and read again when it has changed', () =>
  inProject({ 'commands.js': commandSource('$OLD'), 'a.validate.json': [$.NEW] }, async (folder) => {
    const options = { input: './a.validate.json', plugins: [structlet({ plugins: ['./commands.js'] })] }
    await assert.rejects(rollup(options), /\$NEW/)
    writeFileSync('commands.js', commandSource('$NEW'))
    utimesSync('commands.js', 1, 1)
    assert.ok((await rollup(options)).watchFiles.includes(join(folder, 'commands.js')))
  }))

test('a finding of lint is a warning of the build', () =>
  inProject({ 'a.validate.json': { email: '$EMAIL' } }, async () => {
    const warnings = []
    await rollup({
      input: './a.validate.json',
      plugins: [structlet()],
      onwarn: ({ message }) => warnings.push(message),
    })
    assert.match(warnings.join(), /a\.validate\.json: at email: \$EMAIL is no command/)
  }))

test('formats, converters, wrappers, unions and a repeated field are built without the engine', () =>
  inProject(
    {
      'a.validate.json': [
        $.CASE,
        'kind',
        {
          user: {
            name: [$.MESSAGE, 'Own', [$.OPTIONAL, [$.PIPE, $.TRIM, $.STRING]]],
            size: [$.CATCH, 1, [$.DEFAULT, 2, $.NUMBER]],
            id: [$.ONE, $.UUID, $.INTEGER],
            pin: $.STRING,
            again: [$.EQ, { [$.FIELD]: '.pin' }],
          },
        },
      ],
    },
    async () => {
      const { code } = (await (await rollup({ input: './a.validate.json', plugins: [structlet()] })).generate({}))
        .output[0]
      assert.doesNotMatch(code, /to the table/)
      const { issues } = (await load(code)).default({ kind: 'user', name: ' a', id: 'x', pin: '1', again: '2' })
      assert.deepEqual(
        issues.map(({ code }) => code),
        ['$EQ', '$UUID'],
      )
    },
  ))

test.run()
