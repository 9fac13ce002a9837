import { buildSync } from 'esbuild'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'

const resolveDir = fileURLToPath(new URL('..', import.meta.url))

/** Bundles a consumer's module as `esbuild --bundle --minify --format=esm` does. */
export const bundle = (contents) =>
  buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
    absWorkingDir: resolveDir,
  })

/** The bytes of that bundle after gzip -9. */
export const sizeOf = (contents) => gzipSync(bundle(contents).outputFiles[0].contents, { level: 9 }).length
