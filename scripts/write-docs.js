import { readFileSync, writeFileSync } from 'node:fs'
import { docSections, measureSizes, PAGES } from './doc-sections.js'
import { withSections } from './markdown.js'

const sections = docSections(await measureSizes())
for (const page of PAGES) writeFileSync(page, withSections(readFileSync(page, 'utf8'), sections))
