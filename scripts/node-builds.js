import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { basename, relative } from 'node:path'
import { bundledPackages } from './bundled-packages.js'
import { quickStart } from './quick-start.js'

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))

const entries = Object.values(exports).filter((entry) => entry.default)

/** The module of each entry, and of its development form, in `dist`. */
export const entryModules = entries.flatMap((entry) => [entry.default, entry.module?.development ?? []].flat())

/** Node loads a few large files far sooner than many small ones. Most programs need only the first. */
const chunkOf = (id) => {
  const file = relative('dist', id)
  if (/^bundler|node_modules/.test(file)) return undefined
  if (/generate/.test(file)) return 'generator'
  return /json-schema.(import|export|with|js)|tools.(?!lint|development)/.test(file) ? 'schemas' : 'library'
}

/** TypeScript reads a declaration as CommonJS only in a folder that says so. */
const commonJsDeclarations = {
  name: 'commonjs-declarations',
  writeBundle() {
    for (const name of readdirSync('dist').filter((each) => each !== 'cjs' && each !== 'node'))
      cpSync(`dist/${name}`, `dist/cjs/${name}`, {
        recursive: true,
        filter: (path) => path.endsWith('.d.ts') || statSync(path).isDirectory(),
      })
    writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n')
  },
}

/** The Rollup build for Node and test runners, from the modules in `dist`. It is the development form, which asks `NODE_ENV`. */
export const nodeBuilds = {
  input: Object.fromEntries(
    entries.map((entry) => [basename(entry.node, '.js'), entry.module?.development ?? entry.default]),
  ),
  external: /^(node:|unplugin$)/,
  plugins: [...quickStart, bundledPackages],
  output: [
    { dir: 'dist/node', format: 'es', chunkFileNames: '[name].js' },
    {
      dir: 'dist/cjs',
      format: 'cjs',
      exports: 'named',
      entryFileNames: '[name].cjs',
      chunkFileNames: '[name].cjs',
      plugins: [commonJsDeclarations],
    },
  ].map((output) => ({
    ...output,
    manualChunks: chunkOf,
    onlyExplicitManualChunks: true,
    hoistTransitiveImports: false,
  })),
}
