import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import structlet from 'structlet/unplugin'
import { inScratch, linkPackage } from './scratch.js'

// Each bundles `main.js` of a folder to `out/main.js`, with `@` as an alias of `lib`, and gives the warnings.

const withEsbuild = async (folder, options) => {
  const { build } = await import('esbuild')
  const { warnings } = await build({
    absWorkingDir: folder,
    entryPoints: ['main.js'],
    outdir: 'out',
    bundle: true,
    format: 'esm',
    sourcemap: true,
    logLevel: 'silent',
    alias: { '@': './lib' },
    plugins: options ? [structlet.esbuild(options)] : [],
  })
  return warnings.map(({ text }) => text)
}

const withVite = async (folder, options) => {
  const { build } = await import('vite')
  const warnings = []
  await build({
    root: folder,
    configFile: false,
    logLevel: 'silent',
    resolve: { alias: { '@': join(folder, 'lib') } },
    plugins: [structlet.vite(options)],
    build: {
      outDir: 'out',
      sourcemap: true,
      lib: { entry: 'main.js', formats: ['es'], fileName: 'main' },
      rollupOptions: { onwarn: ({ message }) => warnings.push(message) },
    },
  })
  return warnings
}

const likeWebpack = (name, load) => async (folder, options) => {
  const compiler = (await load())({
    mode: 'production',
    context: folder,
    entry: './main.js',
    devtool: 'source-map',
    experiments: { outputModule: true },
    output: { path: join(folder, 'out'), filename: 'main.js', module: true, library: { type: 'module' } },
    resolve: { alias: { '@': join(folder, 'lib') } },
    plugins: [structlet[name](options)],
  })
  const stats = await new Promise((resolve, reject) =>
    compiler.run((error, result) => (error ? reject(error) : resolve(result))),
  )
  await new Promise((resolve) => compiler.close(resolve))
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true })
  if (errors.length) throw new Error(errors[0].message)
  return warnings.map(({ message }) => message)
}

export const bundlers = {
  esbuild: withEsbuild,
  Vite: withVite,
  webpack: likeWebpack('webpack', async () => (await import('webpack')).default),
  Rspack: likeWebpack('rspack', async () => (await import('@rspack/core')).rspack),
}

/** Bundles some files, and gives the bundle's text, source map and exports, and the warnings. Without options there is no plugin. */
export const bundled = (files, options, bundleWith = withEsbuild) =>
  inScratch(files, async (folder) => {
    linkPackage(folder)
    const warnings = await bundleWith(folder, options)
    const file = join(folder, 'out/main.js')
    return {
      warnings: warnings.map((warning) => warning.replaceAll(`${folder}/`, '')),
      text: readFileSync(file, 'utf8'),
      map: JSON.parse(readFileSync(`${file}.map`, 'utf8')),
      exports: await import(pathToFileURL(file)),
    }
  })

/** A text that only the engine has. */
export const ENGINE = /to the table/
