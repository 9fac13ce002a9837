// Installs the package outside the checkout, from a tarball and from a git URL, and runs the README's first example.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { examplesIn, withAssertions } from '../test/support/doc-examples.js'
import { inScratch } from '../test/support/scratch.js'

const checkout = process.cwd()
const example = withAssertions(examplesIn(readFileSync('README.md', 'utf8'))[0])
const usesPlugin = `import assert from 'node:assert/strict'
import structlet from 'structlet/rollup'
const { code } = await structlet({ inline: true }).transform.call({}, "import { validator } from 'structlet'; validator(1)", 'main.ts')
assert.doesNotMatch(code, /validator\\(/)`
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] })

const sources = {
  tarball: (folder) =>
    `./${JSON.parse(run(checkout, 'npm', 'pack', '--json', '--ignore-scripts', '--pack-destination', folder))[0].filename}`,
  git: () => `git+${pathToFileURL(checkout)}`,
}

for (const [name, sourceIn] of Object.entries(sources)) {
  await inScratch(
    {
      'example.js': example,
      'plugin.js': usesPlugin,
      'required.cjs': "console.log(typeof require('structlet').validate)",
    },
    (folder) => {
      run(folder, 'npm', 'install', '--no-audit', '--no-fund', sourceIn(folder))
      run(folder, process.execPath, 'example.js')
      assert.equal(run(folder, process.execPath, 'required.cjs').trim(), 'function')
      run(folder, process.execPath, 'plugin.js')
      console.log(`installed from ${name}: the example runs`)
    },
  )
}
