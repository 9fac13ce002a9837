// Writes the consumers' modules that size-limit measures.
import { mkdirSync, writeFileSync } from 'node:fs'
import { moduleSources, SPEC_NAMES } from '../bench/everyday.js'
import { writeModule } from '../dist/generate/module.js'
import { check } from '../test/size/validator.js'

const folder = new URL('../test/size/written/', import.meta.url)
mkdirSync(folder, { recursive: true })

writeFileSync(new URL('built.js', folder), writeModule('validate', JSON.parse(JSON.stringify(check)), []))
for (const name of SPEC_NAMES) {
  writeFileSync(new URL(`${name}.js`, folder), moduleSources['structlet compiled'](name))
  writeFileSync(new URL(`${name}-built.js`, folder), await moduleSources['structlet built'](name))
}
