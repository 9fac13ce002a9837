import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { test } from 'uvu'

const respelling = new URL('support/respelling.js', import.meta.url)
const hook = `data:text/javascript,import { register } from 'node:module'; register('${respelling}')`

for (const folder of ['core', 'select', 'transform', 'validate']) {
  test(`the tests of ${folder} that call the library directly also pass with commands as values`, () => {
    const args = ['--import', hook, 'node_modules/uvu/bin.js', `test/${folder}`, '\\.test\\.js$']
    const { status, stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' })
    assert.equal(status, 0, stdout)
  })
}

test.run()
