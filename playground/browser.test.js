import { readFileSync } from 'node:fs'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { sizeOf } from '../scripts/bundle.js'
import { examplesIn } from '../test/support/doc-examples.js'
import { launchChromium } from './test/chromium.js'
import { visit } from './test/visit.js'
import { buildSite } from './tools/build-site.js'
import { importSource, readTables } from './tools/library.js'
import { serveSite } from './tools/serve-site.js'

const { examples } = await importSource(`export * from './playground/src/examples.ts'`)
const tables = await readTables()
const { server, url } = await serveSite(await buildSite(), 0)
const browser = await launchChromium()

// The editors draw only the lines in view, so reading a whole result takes a tall window.
const TALL = { viewport: { width: 1280, height: 1600 } }

/** A test on a fresh page, which also fails on any policy violation, page error or outside request. */
const scenario = (name, play, { fragment = '', ...options } = {}) =>
  test(name, async () => {
    const app = await visit(browser, url + fragment, options)
    try {
      await play(app)
      assert.equal(app.faults, [])
    } finally {
      await app.close()
    }
  })

const runSnippet = (code, data, names) =>
  importSource(`const data = JSON.parse(${JSON.stringify(data)})\n${code}\nexport { ${names} }`)

const assertSize = async ({ page }, source, title) => {
  const [shown, real] = [1000 * /([\d.]+) kB/.exec(await page.locator('#size').textContent())[1], sizeOf(source)]
  assert.ok(Math.abs(shown / real - 1) < 0.15, `${title}: shows ${shown} bytes, and bundles to ${real}`)
}

test.after(async () => {
  await browser.close()
  server.close()
})

scenario('is served on loopback, under a policy that forbids eval', async ({ page, response }) => {
  const policy = response.headers()['content-security-policy']
  assert.match(policy, "script-src 'self';")
  assert.not.match(policy, 'unsafe-eval')
  assert.is(await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content'), policy)
  assert.not.match(await response.text(), /(src|href)="(\/|\w+:)/)
  assert.is(server.address().address, '127.0.0.1')
  assert.is((await fetch(`${url}build.js`)).status, 404)
})

for (const [operation, list] of Object.entries(examples)) {
  scenario(
    `shows code that gives the result, and its size, for each ${operation} example`,
    async (app) => {
      for (const { title, data } of list) {
        await app.choose(operation, title)
        const code = await app.code()
        const { result, issues } = await runSnippet(code, data, operation === 'validate' ? 'result, issues' : 'result')
        const problems = await app.problems()
        assert.is(problems.length > 0, title.endsWith('with issues'), title)
        assert.is(problems.length, issues?.length ?? 0, title)
        if (issues) issues.forEach(({ message }, index) => assert.ok(problems[index].endsWith(message), message))
        else assert.is(await app.text('Result'), JSON.stringify(result, null, 2), title)

        await assertSize(app, `export ${/\{.*?\}/.exec(code)[0]} from 'structlet'`, title)

        await app.pick('Kind of code', 'generated')
        const generated = await app.code()
        await assertSize(app, generated, `${title}, generated`)
        const { default: run } = await importSource(generated)
        const parsed = JSON.parse(data)
        const built = operation === 'select' ? parsed.filter(run) : run(parsed)
        assert.equal(operation === 'validate' ? (built.issues ?? built.value) : built, issues ?? result, title)
        await app.pick('Kind of code', 'usage')
      }
    },
    TALL,
  )

  scenario(`completes the commands of the ${operation} table, with help`, async (app) => {
    await app.choose(operation)
    await app.editor('Spec').press('ControlOrMeta+a')
    await app.page.keyboard.type('$')
    await app.page.locator('.cm-completionLabel').first().waitFor()
    assert.equal((await app.page.locator('.cm-completionLabel').allTextContents()).sort(), tables[operation].toSorted())
    assert.is(
      (await app.page.locator('.cm-completionDetail').allTextContents()).filter(Boolean).length,
      tables[operation].length,
    )
  })
}

scenario('completes a command as a value, or in a string with its backticks', async (app) => {
  for (const [typed, completed] of [
    ['$upp', '$UPPER'],
    ['"$UPP', '"`$UPPER`"'],
    ["'`$UPP", "'`$UPPER`'"],
  ]) {
    await app.editor('Spec').press('ControlOrMeta+a')
    await app.page.keyboard.press('Backspace')
    await app.page.keyboard.type(typed)
    await app.page.getByRole('option', { name: '$UPPER' }).click()
    assert.is(await app.text('Spec'), completed)
  }
})

scenario('explains a command on hover', async ({ page }) => {
  await page.locator('#spec .token-command', { hasText: '$MUL' }).hover()
  assert.match(await page.locator('.cm-tooltip-hover').textContent(), '[$MUL, ...specs]The product of the operands.')
})

scenario('imports just the commands that the spec needs, and copies the code', async (app) => {
  await app.choose('validate')
  await app.enter({ Data: '{"a":"x"}', Spec: '{"a":["`$ONE`","`$STRING`",["`$EXACT`","`$NUMBER`"]],"`$OPEN`":true}' })
  const code = await app.code()
  assert.match(code, "import { validator, $EXACT, $ONE, $OPEN, $STRING, keyed } from 'structlet'")
  assert.match(code, "validator({ a: [$ONE, $STRING, [$EXACT, '`$NUMBER`']], ...keyed($OPEN, true) })")
  assert.is(await app.copy('Copy code'), code)
})

scenario('keeps a __proto__ key in the code', async (app) => {
  await app.enter({ Data: '{}', Spec: '{"__proto__":{"a":1}}' })
  const { result } = await runSnippet(await app.code(), '{}', 'result')
  assert.equal(Object.keys(result), ['__proto__'])
  assert.is(await app.text('Result'), JSON.stringify(result, null, 2))
})

scenario('marks syntax errors in both editors, until they are mended', async (app) => {
  await app.enter({ Data: '{"a": 1 ; "b": 2}', Spec: '[1, ?]' })
  assert.equal([await app.marked('Data'), await app.marked('Spec')], [[';'], ['?']])
  assert.match((await app.problems()).join(), /read the data.*read the spec/)
  assert.ok(await app.page.getByRole('button', { name: 'Copy code' }).isDisabled())
  await app.enter({ Data: '{"a": 1}', Spec: '"`a`"' })
  assert.equal([await app.marked('Data'), await app.marked('Spec'), await app.text('Result')], [[], [], '1'])
})

scenario('marks a SpecError, whatever its keys hold', async (app) => {
  for (const [spec, marked] of [
    ['"`$NOPE`"', '"`$NOPE`"'],
    ['{"a": [1, "`$NOPE`"]}', '"`$NOPE`"'],
    ['{"a": {"b": 1}, "a.b": "`$NOPE`"}', '"`$NOPE`"'],
    ['{"x": 1, "look at x": "`$NOPE`"}', '"`$NOPE`"'],
    ['{"a": {"`$OR`": 1}, "b": 2}', '{"`$OR`": 1}'],
    ['{"`$MERGE`": {"n": ["`$ROUND`", "x"]}}', '["`$ROUND`", "x"]'],
  ]) {
    await app.enter({ Spec: spec })
    assert.is((await app.marked('Spec')).join(''), marked, spec)
    assert.match((await app.problems())[0], /^SpecError/)
  }
})

test('falls back to the longest prefix of a SpecError path that exists', async () => {
  const { findSpecError, readSource } = await importSource(`
    export * from './playground/src/find-spec-error.ts'
    export * from './playground/src/source.ts'`)
  const spec = '{"a": 0, "a.b": {"c": [1]}}'
  const { from, to } = findSpecError(spec, readSource(spec).outline(), 'Too deep at a.b.c.7.x')
  assert.is(spec.slice(from, to), '[1]')
})

scenario('marks bad values, unexpected keys and the map around a missing value', async (app) => {
  await app.choose('validate', 'Sign-up form with issues')
  assert.is(await app.status(), '4 issues')
  assert.equal(await app.marked('Data'), ['"grace.example.com"', '1952', '{ "city": "Arlington" }', '"isAdmin"'])
  await app.page.getByRole('button', { name: 'tags.1' }).press('Enter')
  assert.is(await app.page.evaluate(() => getSelection().toString()), '1952')
})

scenario('marks the issues of a transform', async (app) => {
  await app.enter({ Data: '{"n": "many"}', Spec: '{"n": "`$TONUMBER`", "half": ["`$DIV`", 1, 0]}' })
  assert.is(await app.status(), '2 issues')
  assert.equal(await app.marked('Data'), ['"many"'])
  assert.is((await app.marked('Spec')).join(''), '["`$DIV`", 1, 0]')
})

scenario('survives data that is nested too deeply', async (app) => {
  await app.choose('validate')
  await app.enter({ Spec: '"`$STRING`"' })
  for (const [opening, closing] of [
    ['[', ']'],
    ['{"a":', '}'],
  ]) {
    await app.enter({ Data: `${opening.repeat(5000)}1${closing.repeat(5000)}` })
    assert.is(await app.status(), '1 issue')
  }
})

scenario('stops a runaway regular expression, and recovers', async (app) => {
  await app.choose('select')
  await app.enter({ Data: `["${'a'.repeat(60)}!"]`, Spec: '{"`$LIKE`": "^(a+)+$"}' })
  assert.is(await app.status(), 'Timed out')
  await app.enter({ Spec: '{"`$LIKE`": "^a+!$"}' })
  assert.is(await app.status(), 'Matched 1 of 1')
})

scenario('keeps the text of each operation', async (app) => {
  await app.enter({ Spec: '"mine"' })
  await app.choose('select')
  await app.enter({ Data: '7' })
  assert.match((await app.problems())[0], 'Select needs a list or a map')
  await app.choose('transform')
  assert.is(await app.text('Result'), '"mine"')
})

scenario('carries the state in a link, Unicode included', async (app) => {
  const texts = { Data: '["東京 😀 é", "%#&+"]', Spec: '{"`$LIKE`": "😀"}' }
  await app.choose('select')
  await app.enter(texts)
  const other = await visit(browser, await app.copy('Copy link'))
  assert.equal({ Data: await other.text('Data'), Spec: await other.text('Spec') }, texts)
  assert.is(await other.status(), 'Matched 1 of 2')
  assert.equal(other.faults, [])
  await other.close()
})

for (const [kind, fragment] of [
  ['is not Base64', '#%E0%not-a-link'],
  ['names no operation', `#${Buffer.from('{"operation":"drop","data":"1","spec":"1"}').toString('base64url')}`],
]) {
  scenario(
    `gives a notice for a link that ${kind}`,
    async (app) => {
      assert.match(await app.page.getByRole('alert').textContent(), 'link is damaged')
      assert.is(await app.status(), 'Transformed')
      await app.enter({ Spec: '1' })
      assert.is(await app.page.getByRole('alert').count(), 0)
    },
    { fragment },
  )
}

scenario('shows pasted markup as text', async (app) => {
  const markup = '<img src=x onerror=alert(1)>'
  await app.choose('validate')
  await app.enter({ Data: JSON.stringify({ [markup]: markup }), Spec: JSON.stringify({ [markup]: 1 }) })
  assert.match((await app.problems())[0], markup)
  assert.match(await app.code(), markup)
  assert.is(await app.page.locator('img[src="x"]').count(), 0)
})

scenario('works by keyboard, with no Tab trap', async ({ page, editor, settled, status }) => {
  const stops = [
    page.getByRole('radio', { name: 'Transform' }),
    page.getByRole('combobox', { name: 'Example' }),
    page.getByRole('link', { name: 'Manual' }),
    page.getByRole('button', { name: 'Copy link' }),
    ...['Data', 'Meta', 'Spec', 'Result'].map(editor),
    page.getByRole('combobox', { name: 'Kind of code' }),
    page.getByRole('button', { name: 'Copy code' }),
    page.getByRole('region', { name: 'Code' }),
  ]
  for (const stop of stops) {
    await page.keyboard.press('Tab')
    assert.ok(await stop.evaluate((control) => control === document.activeElement), String(stop))
  }
  await stops[0].press('ArrowRight')
  await settled()
  assert.is(await status(), '4 issues')
})

scenario('puts the panes side by side on a wide screen', async ({ page }) => {
  const [data, spec, result] = await Promise.all(
    ['#data', '#spec', '#result'].map((id) => page.locator(id).boundingBox()),
  )
  assert.ok(data.x < spec.x && spec.x < result.x && data.y === result.y)
})

scenario(
  'stacks the panes on a narrow screen',
  async ({ page }) => {
    const [data, spec] = await Promise.all(['#data', '#spec'].map((id) => page.locator(id).boundingBox()))
    assert.ok(spec.y >= data.y + data.height)
    assert.is(await page.evaluate(() => document.documentElement.scrollWidth), 360)
  },
  { viewport: { width: 360, height: 740 } },
)

scenario(
  'follows a dark colour scheme',
  async ({ page }) => {
    const { backgroundColor, color } = await page.locator('#data').evaluate((editor) => {
      const { backgroundColor, color } = getComputedStyle(editor.parentElement)
      return { backgroundColor, color }
    })
    assert.ok(
      backgroundColor.match(/\d+/g).every((channel) => channel < 64),
      backgroundColor,
    )
    assert.ok(
      color.match(/\d+/g).every((channel) => channel > 192),
      color,
    )
  },
  { colorScheme: 'dark' },
)

scenario('takes a whole example from the README, in each operation', async (app) => {
  const [example] = examplesIn(readFileSync('README.md', 'utf8'))
  for (const [operation, Data, status] of [
    ['validate', "{ name: 'Ada', email: 'ada' }", '1 issue'],
    ['select', '[{ age: 9 }, { age: 30 }]', 'Matched 1 of 2'],
    ['transform', "{ users: [{ name: 'Ada', age: 36 }] }", 'Transformed'],
  ]) {
    await app.choose(operation)
    await app.enter({ Data, Spec: example })
    assert.is(await app.status(), status)
  }
})

scenario('follows constants, nested validators and helpers, and runs no code', async (app) => {
  await app.choose('validate')
  const Spec =
    'const home = validator({ n: -1 })\nconst user = { home, id: [$LIKE, /^a/i] } as const\nvalidator(omit(user, ["id"]))'
  await app.enter({ Data: '{ home: {} }', Spec })
  assert.equal(JSON.parse(await app.text('Result')), { home: { n: -1 } })
  for (const [text, marked] of [
    ["{ a: fetch('/ran') }", 'fetch'],
    ['{ a: [$TEST, (n) => n] }', '(n) => n'],
    ['{ a: `name` }', '`name`'],
    ['const a = [a]', 'a'],
    ['{ a: [1, $EMAL] }', '$EMAL'],
  ]) {
    await app.enter({ Spec: text })
    assert.is((await app.marked('Spec')).join(''), marked)
  }
  assert.match((await app.problems())[0], 'Did you mean $EMAIL?')
})

scenario('marks what lint finds, with the data at hand', async (app) => {
  await app.enter({ Data: '{"name": "Ada"}', Spec: "{ a: '`nmae`' }" })
  assert.equal(
    [await app.status(), await app.marked('Spec', 'warning'), await app.text('Result')],
    ['Transformed, 1 warning', ["'`nmae`'"], '{}'],
  )
  await app.choose('validate')
  await app.enter({ Data: '{}', Spec: '{"email": "$EMAIL"}' })
  assert.equal([await app.status(), await app.marked('Spec', 'warning')], ['Valid, 1 warning', ['"$EMAIL"']])
})

scenario('takes meta, groups and a language, and carries them in the code and the link', async (app) => {
  await app.choose('validate')
  await app.enter({
    Data: '{}',
    Meta: "{ own: { plan: 'pro' } }",
    Spec: "{ id: [$ONLY, ['update'], $INTEGER], plan: '`own$~plan`' }",
  })
  assert.equal(JSON.parse(await app.text('Result')), { plan: 'pro' })
  await app.page.getByLabel('Groups').fill('admin, update')
  await app.pick('Messages', 'de')
  const other = await visit(browser, await app.copy('Copy link'))
  assert.match((await other.problems()).join(), 'Pflichtfeld')
  const { result, issues } = await runSnippet(await other.code(), '{}', 'result, issues')
  assert.equal([result, issues.map(({ message }) => message)], [undefined, ['Pflichtfeld']])
  await other.close()
})

scenario('imports and exports JSON Schema', async (app) => {
  const { page } = app
  const schema = {
    type: 'object',
    properties: { at: { type: 'string', format: 'json-pointer' } },
    required: ['at'],
    additionalProperties: false,
  }
  await app.choose('validate')
  await page.getByRole('button', { name: 'Import JSON Schema' }).click()
  for (const given of [{ type: 'text' }, schema]) {
    await page.getByLabel('A schema, or').fill(JSON.stringify(given))
    await page.getByRole('button', { name: 'Replace the spec' }).click()
    assert.is(await page.getByRole('alert').count(), given === schema ? 0 : 1)
  }
  await app.settled()
  assert.is(await app.text('Spec'), '{ at: $JSONPOINTER }')
  assert.match(await app.code(), "import { $JSONPOINTER } from 'structlet/json-schema'")
  await app.pick('Kind of code', 'openapi-3.1')
  assert.equal(JSON.parse(await app.code()), schema)
})

scenario('links to the manual, whose own links all lead somewhere', async ({ page }) => {
  await page.locator('#spec .token-command', { hasText: '$MUL' }).hover()
  const pages = new Set([
    await page.getByRole('link', { name: 'In the manual' }).getAttribute('href'),
    await page.locator('#manual').getAttribute('href'),
  ])
  for (const link of pages) {
    const [file, anchor] = link.split('#')
    const response = await fetch(url + file)
    const html = await response.text()
    assert.ok(response.ok && (!anchor || html.includes(`id="${anchor}"`)), link)
    for (const [, target] of html.matchAll(/<a href="(manual[^"]*|#[^"]*)"/g))
      pages.add(target[0] === '#' ? file + target : target)
  }
  assert.ok(pages.size > 15)
})

scenario(
  'opens a link from 0.1',
  async (app) =>
    assert.equal([await app.text('Spec'), await app.text('Result')], ['["`$EACH`", "", "`.n`"]', '[\n  1\n]']),
  {
    fragment: `#${Buffer.from(JSON.stringify({ operation: 'transform', data: '[{"n": 1}]', spec: '["`$EACH`", "", "`.n`"]' })).toString('base64url')}`,
  },
)

test.run()
