// Installs the tarball into a Jest project, and into TypeScript projects that emit declarations.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { cpSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { inScratch } from '../test/support/scratch.js'

const OLDEST_TYPESCRIPT = '5.3.3'
const checkout = process.cwd()
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, stdio: ['ignore', 'inherit', 'inherit'] })

await inScratch({ 'package.json': {} }, (folder) => {
  const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'))
  run(checkout, 'npm', 'pack', '--silent', '--ignore-scripts', '--pack-destination', folder)
  run(
    folder,
    'npm',
    'install',
    '--silent',
    '--no-audit',
    `./${name}-${version}.tgz`,
    'jest@30',
    `typescript@${OLDEST_TYPESCRIPT}`,
  )
  for (const project of ['jest', 'node16']) cpSync(`test/consumers/${project}`, folder, { recursive: true })
  statSync(`${folder}/node_modules/structlet/docs/validate.md`)
  run(folder, 'npx', 'jest')

  const [oldest, newest] = [folder, checkout].map((root) => `${root}/node_modules/typescript/bin/tsc`)
  for (const [compiler, type, module, resolution] of [
    [newest, 'commonjs', 'node16', 'node16'],
    [newest, 'module', 'node16', 'node16'],
    [oldest, 'commonjs', 'node16', 'node16'],
    [oldest, 'commonjs', 'commonjs', 'node10'],
  ]) {
    writeFileSync(`${folder}/package.json`, JSON.stringify({ type }))
    const tsc = (...args) =>
      run(
        folder,
        process.execPath,
        compiler,
        '--strict',
        '--target',
        'es2022',
        '--types',
        'structlet',
        '--module',
        module,
        '--moduleResolution',
        resolution,
        ...args,
      )
    tsc('--declaration', '--outDir', 'out', 'library.ts')
    assert.ok(statSync(`${folder}/out/library.d.ts`).size < 10_000)
    tsc('--noEmit', '--skipLibCheck', 'user.ts')
    run(folder, process.execPath, 'out/library.js')
    console.log(`a ${type} project with ${resolution} resolution builds and runs`)
  }
})
