import assert from 'node:assert/strict'
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import * as structlet from 'structlet'
import * as jsonSchema from 'structlet/json-schema'
import * as tools from 'structlet/tools'
import { test } from 'uvu'
import { docSections, measureSizes, PAGES, readDocumented } from '../scripts/doc-sections.js'
import { withSections } from '../scripts/markdown.js'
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

test('the sizes and the references are current: if not, run `npm run docs`', async () => {
  const sections = docSections(await measureSizes())
  // Another zlib may differ by a few bytes, so figures count as stale from 1% and 8 bytes on.
  const figures = (text) => (text.match(/\d[\d,]*/g) ?? []).map((figure) => +figure.replaceAll(',', ''))
  for (const page of PAGES) {
    const [written, current] = [read(page), withSections(read(page), sections)]
    assert.equal(written.replace(/\d[\d,]*/g, '#'), current.replace(/\d[\d,]*/g, '#'))
    const expected = figures(current)
    assert.deepEqual(
      figures(written).filter((figure, index) => Math.abs(figure - expected[index]) > Math.max(8, figure / 100)),
      [],
      page,
    )
  }
})

test.run()
