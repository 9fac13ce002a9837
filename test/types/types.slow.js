import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import ts from 'typescript'
import { test } from 'uvu'
import { checkTypes, largeStructletProgram } from './program.js'

const files = readdirSync('test/types')
  .filter((name) => name.endsWith('.ts'))
  .map((name) => `test/types/${name}`)

for (const [name, options] of Object.entries({
  nodenext: {},
  bundler: { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler },
})) {
  test(`the type tests pass under ${name} resolution`, () => assert.deepEqual(checkTypes(files, options).errors, []))
}

test('the declarations themselves check', () => {
  const entries = ['', '/json-schema', '/generate', '/rollup'].map(
    (entry, index) => `export * as entry${index} from 'structlet${entry}'`,
  )
  assert.deepEqual(checkTypes([], { skipLibCheck: false }, { 'test/types/entries.ts': entries.join('\n') }).errors, [])
})

test('a spec of 200 fields and ten levels checks', () => {
  assert.deepEqual(checkTypes([], {}, { 'test/types/large.ts': largeStructletProgram }).errors, [])
})

test('a hover shows a plain object type, and an absent command is named', () => {
  const source = `import { validator, unwrap, $STRING, $OPTIONAL } from 'structlet'
export const user = unwrap(validator({ name: '\`$STRING\`', home: { city: ['\`$OPTIONAL\`', ''] } }, [$STRING, $OPTIONAL])(1))
validator({ mail: '\`$EMAIL\`' }, [$STRING])`
  const { program, errors } = checkTypes([], {}, { 'test/types/hover.ts': source })
  const checker = program.getTypeChecker()
  const [user] = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFiles().at(-1)))
  assert.equal(
    checker.typeToString(checker.getTypeOfSymbol(user)),
    '{ name: string; home: { city?: string | undefined; }; }',
  )
  assert.match(errors.join(), /Add \$EMAIL to the command table/)
})

test.run()
