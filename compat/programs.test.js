// Programs that were written for the release, run against this checkout.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { rollup } from 'rollup'
import * as current from 'structlet'
import * as jsonSchema from 'structlet/json-schema'
import { test } from 'uvu'
import { examplesIn, withAssertions } from '../test/support/doc-examples.js'
import { $, ref } from '../test/support/specs.js'
import { checkTypes } from '../test/types/program.js'
import { importRelease, projectWith, releaseFolder } from './release.js'

const project = projectWith('docs', 'examples', 'test')

const node = (cwd, ...args) => execFileSync(process.execPath, args, { cwd, encoding: 'utf8' })

test("the release's plugin examples give what they say", async () => {
  const imports = `import { ${Object.keys(current)} } from 'structlet'; import { ${Object.keys(jsonSchema)} } from 'structlet/json-schema';`
  const examples = ['plugins', 'json-schema'].flatMap((page) =>
    examplesIn(readFileSync(join(project, `docs/${page}.md`), 'utf8')),
  )
  assert.ok(examples.length > 3)
  for (const [index, code] of examples.entries()) {
    const file = join(project, `example-${index}.js`)
    writeFileSync(file, withAssertions(`${imports}\n${code}`))
    await import(pathToFileURL(file))
  }
})

test("the release's phone plugin prints what it printed", () =>
  assert.equal(node(project, 'examples/phone.js'), node(releaseFolder, 'examples/phone.js')))

test("the release's tests of plugins, hooks and async rules pass", () => {
  // Their support imports this file of the release's build, which these tests do not call.
  mkdirSync(join(project, 'dist/generate'), { recursive: true })
  writeFileSync(join(project, 'dist/generate/module.js'), 'export const writeModule = undefined')
  for (const file of ['core/plugins', 'transform/hooks', 'validate/async', 'validate/frameworks'])
    assert.match(node(project, `test/${file}.test.js`), /Passed: +[1-9]/)
})

test("the release's type tests pass", () => {
  const folder = join(project, 'test/types')
  const files = readdirSync(folder).flatMap((name) => (name.endsWith('.ts') ? join(folder, name) : []))
  assert.ok(files.length)
  // The correction named Types: these two claimed less than the release itself let through.
  const file = join(folder, 'validate.ts')
  const source = readFileSync(file, 'utf8')
  writeFileSync(
    file,
    source.replace('on?: boolean }', 'on?: boolean | null }').replace('nested: Nested', 'nested: Nested | undefined'),
  )
  assert.deepEqual(checkTypes([...files, 'compat/protocol-types.ts']).errors, [])
})

test("a module that the release's Rollup plugin built runs", async () => {
  const files = {
    'user.validate.json': { name: [$.PIPE, $.TRIM, $.STRING], email: $.EMAIL, id: [$.ONE, $.UUID, 0], admin: false },
    'rows.transform.json': [$.PIPE, [$.SORT, '-n'], [$.EACH, '.', { id: `#${ref('.n')}` }]],
    'big.select.json': { n: { [$.GT]: 1 }, tags: { [$.SOME]: 'a' } },
  }
  for (const [name, spec] of Object.entries(files)) writeFileSync(join(project, name), JSON.stringify(spec))
  const exports = Object.keys(files).map((name) => `export { default as ${name.split('.')[0]} } from './${name}'`)
  writeFileSync(join(project, 'main.js'), exports.join('\n'))
  const { structlet } = await importRelease('structlet/rollup')
  const bundle = await rollup({ input: join(project, 'main.js'), external: /^structlet\//, plugins: [structlet()] })
  await bundle.write({ file: join(project, 'built.js') })

  const { user, rows, big } = await import(pathToFileURL(join(project, 'built.js')))
  assert.deepEqual(user({ name: ' Ada ', email: 'a@example.com' }), {
    value: { name: 'Ada', email: 'a@example.com', admin: false },
  })
  assert.deepEqual(
    user({ name: 'Ada', email: 'x', z: 1 }).issues.map(({ message }) => message),
    ['Expected field email to be an email address, but found string: x.', 'Unexpected keys at field <root>: z'],
  )
  assert.deepEqual(rows([{ n: 1 }, { n: 2 }]), [{ id: '#2' }, { id: '#1' }])
  assert.deepEqual([{ n: 2, tags: ['a'] }, { n: 2 }].map(big), [true, false])
})

test.run()
