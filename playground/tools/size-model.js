import { build } from 'esbuild'
import { basename } from 'node:path'
import { gzipSync } from 'node:zlib'
import { FROM_SOURCE, importSource, ROOT } from './library.js'

const ENTRIES = ['structlet', 'structlet/json-schema', 'structlet/runtime']

/** All that a snippet imports, apart from commands. */
const OTHERS = /^(transformer|validator|matcher|keyed|en|de|zh)$/
const SAMPLE_LENGTHS = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32]

/** Bundles each list of imports by itself. One build does them all, so that the library is parsed once. */
const measure = async (importLists, homes) => {
  const consumers = {
    name: 'consumers',
    setup: ({ onResolve, onLoad }) => {
      onResolve({ filter: /^\d+$/ }, ({ path }) => ({ path, namespace: 'consumer' }))
      onLoad({ filter: /./, namespace: 'consumer' }, ({ path }) => ({
        contents: importLists[path].map((name) => `export { ${name} } from '${homes.get(name)}'`).join('\n'),
        resolveDir: ROOT,
      }))
    },
  }
  const { metafile, outputFiles } = await build({
    ...FROM_SOURCE,
    entryPoints: Object.keys(importLists),
    plugins: [consumers],
    outdir: 'sizes',
    minify: true,
    metafile: true,
    write: false,
  })
  return importLists.map((_names, index) => ({
    modules: Object.entries(metafile.outputs[`sizes/${index}.js`].inputs)
      .map(([path, { bytesInOutput }]) => [path, bytesInOutput])
      .filter(([, bytes]) => bytes > 0),
    gzipped: gzipSync(outputFiles.find(({ path }) => basename(path) === `${index}.js`).contents, { level: 9 }).length,
  }))
}

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0)

/** Larger bundles compress better, so this fits `gzipped = scale * minified ** exponent` by least squares. */
const fitCompression = (bundles) => {
  const xs = bundles.map(({ modules }) => Math.log(sum(modules.map(([, bytes]) => bytes))))
  const ys = bundles.map(({ gzipped }) => Math.log(gzipped))
  const [meanX, meanY] = [sum(xs) / xs.length, sum(ys) / ys.length]
  const exponent = sum(xs.map((x, index) => (x - meanX) * (ys[index] - meanY))) / sum(xs.map((x) => (x - meanX) ** 2))
  return { scale: Math.exp(meanY - exponent * meanX), exponent }
}

const spreadOver = (names, length) =>
  Array.from({ length }, (_, index) => names[Math.floor(((index + 0.5) * names.length) / length)])

/** The `SizeModel`: the modules that each export pulls in, and how they compress. */
export const measureSizeModel = async () => {
  const homes = new Map()
  for (const entry of ENTRIES) {
    for (const name of Object.keys(await importSource(`export * from '${entry}'`)))
      if (name[0] === '$' || OTHERS.test(name) || entry.endsWith('runtime')) homes.set(name, entry)
  }
  const names = [...homes.keys()]
  const samples = SAMPLE_LENGTHS.map((length) => spreadOver(names, length))
  const bundles = await measure([...names.map((name) => [name]), ...samples], homes)
  const paths = [...new Set(bundles.flatMap(({ modules }) => modules.map(([path]) => path)))]
  const numbered = ({ modules }) => modules.map(([path, bytes]) => [paths.indexOf(path), bytes])
  return {
    exports: Object.fromEntries(names.map((name, index) => [name, numbered(bundles[index])])),
    ...fitCompression(bundles.slice(names.length)),
  }
}
