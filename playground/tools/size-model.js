import { build } from 'esbuild'
import { basename } from 'node:path'
import { gzipSync } from 'node:zlib'
import { FROM_SOURCE, ROOT } from './library.js'

const FACTORIES = { transform: 'transformer', validate: 'validator', select: 'matcher' }
const SAMPLE_LENGTHS = [0, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32]

/** Bundles each list of imports by itself. One build does them all, so that the library is parsed once. */
const measure = async (operation, importLists) => {
  const consumers = {
    name: 'consumers',
    setup: ({ onResolve, onLoad }) => {
      onResolve({ filter: /^\d+$/ }, ({ path }) => ({ path, namespace: 'consumer' }))
      onLoad({ filter: /./, namespace: 'consumer' }, ({ path }) => ({
        contents: `export { ${importLists[path]} } from 'structlet/${operation}'`,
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

/** The `SizeModel` of an operation: the modules that it and each of its commands pull in, and how they compress. */
export const measureSizeModel = async (operation, names) => {
  const tables = [...names.map((name) => [name]), ...SAMPLE_LENGTHS.map((length) => spreadOver(names, length))]
  const bundles = await measure(
    operation,
    tables.map((table) => [FACTORIES[operation], ...table]),
  )
  const samples = bundles.slice(names.length)
  const base = Object.fromEntries(samples[0].modules)
  const beyondBase = ({ modules }) => Object.fromEntries(modules.filter(([path, bytes]) => bytes > (base[path] ?? 0)))
  return {
    base,
    commands: Object.fromEntries(names.map((name, index) => [name, beyondBase(bundles[index])])),
    ...fitCompression(samples),
  }
}
