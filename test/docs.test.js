import assert from 'node:assert/strict'
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import * as structlet from 'structlet'
import * as jsonSchema from 'structlet/json-schema'
import * as tools from 'structlet/tools'
import { test } from 'uvu'
import { readDocumented } from '../scripts/doc-sections.js'
import { examplesIn, withAssertions } from './support/doc-examples.js'
import { warningsOf } from './support/warnings.js'

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]

const read = (page) => readFileSync(page, 'utf8')

// An example without imports may use any export.
const IMPORT_ALL = [
  ['structlet', structlet],
  ['structlet/json-schema', jsonSchema],
  ['structlet/tools', { lint: tools.lint }],
]
  .map(([from, names]) => `import { ${Object.keys(names)} } from '${from}';`)
  .join('\n')

/** Inside the package, so that an example can import it by its name. */
const FOLDER = 'test/.examples'
mkdirSync(FOLDER, { recursive: true })

const runExample = async (name, code) => {
  const file = join(FOLDER, `${name.replace(/\W/g, '-')}.mjs`)
  const program = withAssertions(/^import /m.test(code) ? code : `${IMPORT_ALL}\n${code}`)
  assert.doesNotMatch(program, /\/\/ (=>|throws)/, `${name} has a claim that cannot be checked`)
  writeFileSync(file, program)
  const warnings = await warningsOf(() => import(pathToFileURL(file)))
  assert.deepEqual(warnings, [], `lint finds a mistake in ${name}`)
}

for (const page of pages) {
  test(`the examples of ${page} give what they say, and its links lead somewhere`, async () => {
    for (const [index, code] of examplesIn(read(page)).entries()) await runExample(`${page}-${index}`, code)
    for (const [, target] of read(page)
      .replace(/```[^]*?```/g, '')
      .matchAll(/\]\((?!https?:|#)([^)#]+)/g))
      assert.ok(existsSync(join(dirname(page), target)), target)
  })
}

test('the examples in the comments give what they say', () =>
  runExample(
    'comments',
    readDocumented(['src'])
      .map(({ example }) => example)
      .join('\n'),
  ))

test('the reference has every exported command', () => {
  const documented = [...read('docs/commands.md').matchAll(/^### (\$\w+)/gm)].map(([, name]) => name)
  assert.deepEqual(
    documented.sort(),
    Object.keys({ ...structlet, ...jsonSchema })
      .filter((name) => name[0] === '$')
      .sort(),
  )
})

test('each idiom in the table beside zod is a spec that lint has nothing against', () => {
  const table = /## Idioms\n\n([^]*?)\n\n/.exec(read('docs/from-zod.md'))[1]
  const idioms = table
    .split('\n')
    .slice(2)
    .flatMap((row) => [...row.split(' | ')[2].matchAll(/`([^`]+)`/g)])
  const names = { ...structlet, s: structlet.$STRING, t: structlet.$NUMBER, fn: Boolean }
  assert.ok(idioms.length > 20)
  for (const [, idiom] of idioms.filter(([, text]) => text !== 'validatorAsync'))
    assert.deepEqual(
      tools.lint(new Function(...Object.keys(names), `return ${idiom}`)(...Object.values(names))),
      [],
      idiom,
    )
})

test.run()
