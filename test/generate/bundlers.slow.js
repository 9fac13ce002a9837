import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import assert from 'node:assert/strict'
import { test } from 'uvu'
import { application, applicationResults } from '../support/application.js'
import { bundled, bundlers, ENGINE } from '../support/bundlers.js'

const positionOf = (text, piece) => {
  const lines = text.slice(0, text.search(piece)).split('\n')
  return { line: lines.length, column: lines.at(-1).length }
}

for (const [name, bundleWith] of Object.entries(bundlers)) {
  test(`${name} builds an application without the engine, with few wordings and a right source map`, async () => {
    const { exports, text, map, warnings } = await bundled(application, { inline: true, listSkipped: true }, bundleWith)
    assert.deepEqual(exports.results, applicationResults)
    assert.deepEqual(warnings, [])
    assert.doesNotMatch(text, ENGINE)
    assert.doesNotMatch(text, /UUID|Vielfaches|new Function/)
    const { source, line, column } = originalPositionFor(new TraceMap(map), positionOf(text, /["'`]Too easy/))
    assert.match(source, /main\.js$/)
    assert.deepEqual({ line, column }, positionOf(application['main.js'], /'Too easy/))
  })

  test(`${name} fails on a bad spec and warns of a doubtful one, with the file and the line`, async () => {
    const withField = (field) => ({
      'main.js': `import { $LEN, validator } from 'structlet'\nexport const check = validator({\n  a: ${field},\n})`,
    })
    await assert.rejects(bundled(withField('[$LEN, -1]'), { inline: true }, bundleWith), /main\.js:3:6: .*\$LEN/)
    const { warnings } = await bundled(withField("'$EMAIL'"), { inline: true }, bundleWith)
    assert.equal(warnings.length, 1)
    assert.match(warnings[0], /main\.js:3:6: at a: .*\$EMAIL/)
  })
}

test.run()
