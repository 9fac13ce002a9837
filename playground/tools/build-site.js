import { build } from 'esbuild'
import { readFile, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { makeCatalog } from './catalog.js'
import { FROM_SOURCE, ROOT } from './library.js'
import { writeManual } from './manual.js'
import { CONTENT_SECURITY_POLICY } from './policy.js'

const SOURCE = join(ROOT, 'playground', 'src')
const SITE = join(ROOT, 'playground', 'dist')

/** Writes the static site, and gives its folder. */
export const buildSite = async () => {
  const catalog = await makeCatalog()
  await rm(SITE, { recursive: true, force: true })
  await build({
    ...FROM_SOURCE,
    entryPoints: ['main.ts', 'worker.ts', 'style.css', 'manual.css', 'icon.svg'].map((file) => join(SOURCE, file)),
    loader: { '.svg': 'copy' },
    define: { BUILT_CATALOG: JSON.stringify(catalog) },
    outdir: SITE,
    minify: true,
    target: 'es2022',
  })
  const page = await readFile(join(SOURCE, 'index.html'), 'utf8')
  await writeFile(join(SITE, 'index.html'), page.replace('%POLICY%', CONTENT_SECURITY_POLICY))
  await writeManual(SITE)
  return SITE
}
