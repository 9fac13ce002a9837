// Compiles the spec of the size budgets as `structlet/rollup` would, so that size-limit can measure the result.
import { writeFileSync } from 'node:fs'
import { writeModule } from '../dist/generate/module.js'
import { check } from '../test/size/validator.js'

writeFileSync(new URL('../test/size/built.js', import.meta.url), writeModule('validate', check.spec, []))
