import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { test } from 'uvu'
import { docSections, measureSizes, PAGES } from '../scripts/doc-sections.js'
import { withSections } from '../scripts/markdown.js'

const read = (page) => readFileSync(page, 'utf8')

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
