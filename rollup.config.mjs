import typescript from '@rollup/plugin-typescript'
import { readFileSync, rmSync } from 'node:fs'

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))

rmSync('dist', { recursive: true, force: true })

export default {
  input: Object.values(exports).flatMap((entry) => entry.default?.replace(/^\.\/dist(.*)\.js$/, 'src$1.ts') ?? []),
  external: /^node:/,
  // One file per module lets a bundler drop each command that is not imported.
  output: { dir: 'dist', format: 'es', preserveModules: true, preserveModulesRoot: 'src' },
  plugins: [typescript({ noEmitOnError: true })],
}
