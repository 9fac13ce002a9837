import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { test } from 'uvu'
import { CHECKOUT, importRelease, releaseFolder } from './release.js'

const entries = Object.keys(JSON.parse(readFileSync(join(releaseFolder, 'package.json'), 'utf8')).exports)
  .filter((subpath) => !subpath.endsWith('.json'))
  .map((subpath) => `structlet${subpath.slice(1)}`)

/** The names that each entry's declarations export, types included. */
const declaredNames = (folder) => {
  const settings = { module: ts.ModuleKind.NodeNext, types: [], noLib: true }
  const from = join(folder, 'consumer.mts')
  const files = entries.map(
    (entry) =>
      ts.resolveModuleName(entry, from, settings, ts.sys, undefined, undefined, ts.ModuleKind.ESNext).resolvedModule
        .resolvedFileName,
  )
  const program = ts.createProgram(files, settings)
  const checker = program.getTypeChecker()
  return files.map((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).map(({ name }) => name),
  )
}

for (const entry of entries) {
  test(`${entry} has every value that it had, and of the same kind`, async () => {
    const [released, current] = [await importRelease(entry), await import(entry)]
    assert.ok(Object.keys(released).length)
    assert.deepEqual(
      Object.keys(released).filter((name) => typeof current[name] !== typeof released[name]),
      [],
    )
  })
}

test('every entry declares the names that it declared', () => {
  const current = declaredNames(CHECKOUT)
  for (const [index, names] of declaredNames(releaseFolder).entries()) {
    assert.ok(names.length)
    assert.deepEqual(
      names.filter((name) => !current[index].includes(name)),
      [],
      entries[index],
    )
  }
})

test.run()
