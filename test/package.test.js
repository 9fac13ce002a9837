import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { rollup } from 'rollup'
import * as structlet from 'structlet'
import { test } from 'uvu'
import { bundle } from '../scripts/bundle.js'
import { BASES } from '../scripts/command-reference.js'

const modulesIn = (source) =>
  Object.entries(Object.values(bundle(source).metafile.outputs)[0].inputs).flatMap(([file, { bytesInOutput }]) =>
    bytesInOutput ? file : [],
  )

test('a bundle holds no command that was not imported, and none of the adapters for struct', () => {
  for (const [operation, names] of Object.entries(BASES)) {
    const modules = modulesIn(`export { ${names} } from 'structlet'`)
    const commands = modules.flatMap((file) => /(?:commands|formats)\/(\w+)\.js/.exec(file)?.[1] ?? [])
    // Every validator knows open maps.
    const imported = [...names.toLowerCase().match(/(?<=\$)\w+/g), ...(operation === 'validate' ? ['open'] : [])]
    assert.deepEqual(commands.sort(), imported.sort())
    assert.deepEqual(
      modules.filter((file) => /hook|condense|generate|json-schema/.test(file)),
      [],
    )
  }
})

test('a bundle holds no description, and a helper brings no table', () => {
  const text = (names) => bundle(`export { ${names} } from 'structlet'`).outputFiles[0].text
  assert.doesNotMatch(text('validate, transform, select'), /jsonSchema|isTransparent|spec\?\]"/)
  assert.doesNotMatch(text('pick, specAt, readable, shape'), /a UUID/)
})

test('an import costs the same from the main entry and from its own', () => {
  for (const [operation, names] of Object.entries(BASES)) {
    const [main, own] = ['structlet', `structlet/${operation}`].map((from) => `export { ${names} } from '${from}'`)
    assert.deepEqual(modulesIn(main).sort(), modulesIn(own).sort())
  }
})

// Rollup, given a path, reads the code and not the package's `sideEffects` promise.
test('no module has a side effect that a bundler must keep', async () => {
  for (const entry of ['', '/json-schema', '/generate', '/runtime', '/tools']) {
    const importer = `import ${JSON.stringify(fileURLToPath(import.meta.resolve(`structlet${entry}`)))}`
    const build = await rollup({
      input: 'importer',
      logLevel: 'silent',
      plugins: [
        { resolveId: (id) => (id === 'importer' ? id : null), load: (id) => (id === 'importer' ? importer : null) },
      ],
    })
    assert.equal((await build.generate({})).output[0].code.trim(), '')
  }
})

test('each entry exports the commands of its table, and every command is in a table', async () => {
  const tabled = new Set()
  for (const operation of Object.keys(BASES)) {
    const entry = await import(`structlet/${operation}`)
    const commands = Object.entries(entry).filter(([name]) => name[0] === '$')
    assert.deepEqual(
      commands.map(([name]) => name).sort(),
      entry[`${operation}Commands`].map(({ name }) => name).sort(),
    )
    for (const [name, command] of commands) tabled.add(structlet[name] === command && name)
  }
  assert.deepEqual(
    [...tabled].sort(),
    Object.keys(structlet)
      .filter((name) => name[0] === '$')
      .sort(),
  )
})

test('no source file is on a cycle of imports, of types included', () => {
  const acyclic = new Set()
  const visit = (file, trail) => {
    assert.ok(!trail.includes(file), [...trail, file].join(' -> '))
    if (acyclic.has(file)) return
    for (const [, target] of readFileSync(file, 'utf8').matchAll(/from '(\.[^']*)\.js'/g))
      visit(join(dirname(file), `${target}.ts`), [...trail, file])
    acyclic.add(file)
  }
  for (const name of readdirSync('src', { recursive: true })) if (name.endsWith('.ts')) visit(join('src', name), [])
})

test('every test file runs its tests', () => {
  const files = readdirSync('test', { recursive: true }).filter((name) => /\.(test|slow)\.js$/.test(name))
  assert.deepEqual(
    files.filter((name) => !/^test\.run\(\)$/m.test(readFileSync(`test/${name}`, 'utf8'))),
    [],
  )
})

test('a bundle without $AWAIT or $MESSAGE holds none of their work', () => {
  const modules = modulesIn("export { validatorAsync, $ASYNC, $STRING, en } from 'structlet'")
  assert.deepEqual(
    modules.filter((name) => /replay|template|rules/.test(name)),
    [],
  )
})

test.run()
