import assert from 'node:assert/strict'
import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { rollup } from 'rollup'
import structlet from 'structlet/rollup'
import { test } from 'uvu'
import { build, createServer } from 'vite'
import { ENGINE } from '../support/bundlers.js'
import { inScratch, linkPackage } from '../support/scratch.js'
import { $, ref } from '../support/specs.js'

const files = {
  'user.validate.json': { name: $.STRING, email: $.EMAIL, n: $.EVEN, admin: false },
  'rows.transform.json': [$.PIPE, [$.SORT, '-n'], [$.EACH, '.', { id: ref('.n') }]],
  'big.select.json': `\ufeff${JSON.stringify({ n: { [$.GT]: 1 } })}`,
  'commands.js':
    "export const even = { name: '$EVEN', value: (site) => site.check((value) => value % 2 === 0, () => ({ code: '$EVEN', expected: 'even' })) }",
  'main.js': `import checkUser from './user.validate.json'
import toRows from './rows.transform.json'
import isBig from './big.select.json'
const list = [{ n: 1 }, { n: 2 }]
export const results = [checkUser({ name: 'Ada', email: 'a@example.com', n: 2 }), checkUser({ name: '', email: 'x', n: 1 }).issues.map(({ code }) => code), toRows(list), list.filter(isBig)]
if (process.argv[2] === 'print') console.log(JSON.stringify(results))`,
}

const expected = [
  { value: { name: 'Ada', email: 'a@example.com', n: 2, admin: false } },
  ['$EMAIL', '$EVEN', 'empty'],
  [{ id: 2 }, { id: 1 }],
  [{ n: 2 }],
]

const pluginFor = (folder, options) => structlet({ plugins: [join(folder, 'commands.js')], ...options })

const viteConfig = (folder) => ({
  root: folder,
  configFile: false,
  logLevel: 'silent',
  plugins: [pluginFor(folder, { inline: true })],
})

const withRollup = async (folder, options) => {
  const bundle = await rollup({
    input: join(folder, 'main.js'),
    plugins: [pluginFor(folder, options)],
    onwarn: assert.fail,
  })
  await bundle.write({ file: join(folder, 'out/main.js') })
}

const withVite = (folder) => {
  linkPackage(folder)
  return build({
    ...viteConfig(folder),
    build: { outDir: 'out', minify: false, lib: { entry: 'main.js', formats: ['es'], fileName: 'main' } },
  })
}

for (const [name, bundleWith] of Object.entries({ Rollup: withRollup, Vite: withVite })) {
  test(`${name} builds specs into a bundle that needs no eval and holds only what it uses`, () =>
    inScratch(files, async (folder) => {
      await bundleWith(folder)
      const output = join(folder, 'out/main.js')
      assert.deepEqual(
        JSON.parse(execFileSync(process.execPath, ['--disallow-code-generation-from-strings', output, 'print'])),
        expected,
      )
      assert.doesNotMatch(readFileSync(output, 'utf8'), /["']\$(UUID|ONE|PACK|FILTER)["']|new Function/)
    }))

  test(`${name} fails on a bad spec, with the file and the place`, async () => {
    for (const [content, message] of [
      [{ a: { b: $.STRNG } }, /user\.validate\.json.*\$STRNG.* at a\.b/],
      ['{', /user\.validate\.json.*JSON/],
    ]) {
      await inScratch({ ...files, 'user.validate.json': content }, (folder) =>
        assert.rejects(async () => bundleWith(folder), message),
      )
    }
  })
}

test('Rollup replaces calls with no other plugin', () =>
  inScratch(
    { 'main.js': "import { $EMAIL, validator } from 'structlet'\nexport const check = validator($EMAIL)" },
    async (folder) => {
      await withRollup(folder, { inline: true })
      const output = join(folder, 'out/main.js')
      assert.equal((await import(pathToFileURL(output))).check('a').issues[0].code, '$EMAIL')
      assert.doesNotMatch(readFileSync(output, 'utf8'), ENGINE)
    },
  ))

test("Vite's development server loads specs too", () =>
  inScratch(files, async (folder) => {
    linkPackage(folder)
    const server = await createServer({
      ...viteConfig(folder),
      server: { middlewareMode: true, ws: false, watch: null },
    })
    try {
      assert.deepEqual((await server.ssrLoadModule('/main.js')).results, expected)
    } finally {
      await server.close()
    }
  }))

test('declarations give an import its types', () =>
  inScratch(
    {
      ...files,
      'use.ts': `import checkUser from './user.validate.json'
const result = checkUser({})
if (!result.issues) {
  const admin: boolean = result.value.admin
  // @ts-expect-error
  const name: number = result.value.name
}`,
    },
    async (folder) => {
      linkPackage(folder)
      await withRollup(folder, { declarations: true })
      const tsc = join(process.cwd(), 'node_modules/typescript/bin/tsc')
      const { status, stdout, stderr } = spawnSync(
        process.execPath,
        [tsc, 'use.ts', '--noEmit', '--strict', '--module', 'preserve', '--allowArbitraryExtensions'],
        { cwd: folder, encoding: 'utf8' },
      )
      assert.deepEqual([status, stdout + stderr], [0, ''])
    },
  ))

test.run()
