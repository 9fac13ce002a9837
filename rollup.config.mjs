import typescript from '@rollup/plugin-typescript'
import { rmSync } from 'node:fs'
import { entryModules, nodeBuilds } from './scripts/node-builds.js'

rmSync('dist', { recursive: true, force: true })

export default [
  {
    input: entryModules.map((file) => file.replace(/^\.\/dist(.*)\.js$/, 'src$1.ts')),
    external: /^(node:|(unplugin|acorn|magic-string|@sveltejs\/acorn-typescript)$)/,
    // One file per module lets a bundler drop each command that is not imported.
    output: { dir: 'dist', format: 'es', preserveModules: true, preserveModulesRoot: 'src' },
    plugins: [typescript({ noEmitOnError: true })],
  },
  nodeBuilds,
]
