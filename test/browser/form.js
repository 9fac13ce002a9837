// Runs applications in Chromium.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { test } from 'uvu'
import { launchChromium } from '../../playground/test/chromium.js'
import { bundle } from '../../scripts/bundle.js'
import { application, applicationResults } from '../support/application.js'
import { bundled, bundlers } from '../support/bundlers.js'

test('a form shows German messages that quote no password, and submits once it is right', async () => {
  const browser = await launchChromium()
  try {
    const page = await browser.newPage()
    await page.addScriptTag({
      content: bundle(readFileSync(new URL('form-page.js', import.meta.url), 'utf8')).outputFiles[0].text,
    })
    const submit = async (values) => {
      for (const [name, value] of Object.entries(values)) await page.fill(`#${name}`, value)
      await page.click('button')
    }
    await submit({ email: 'ada', password: 'hunter2', repeat: 'hunter2' })
    await page.waitForSelector('[role=alert]')
    assert.deepEqual(await page.locator('[role=alert]').allTextContents(), [
      'Muss eine gültige E-Mail-Adresse sein',
      'Muss mindestens 8 Zeichen haben',
    ])
    await submit({ email: 'ada@example.com', password: 'hunter222', repeat: 'hunter222' })
    assert.equal(await page.textContent('output'), 'ada@example.com')
  } finally {
    await browser.close()
  }
})

test('a built application runs under a policy without unsafe-eval', async () => {
  const { text } = await bundled(application, { inline: true }, bundlers.Vite)
  const files = {
    '/': ['text/html', '<script type="module" src="/page.js"></script>'],
    '/page.js': [
      'text/javascript',
      `import { results } from '/main.js'
let canEval = true
try { new Function('') } catch { canEval = false }
document.body.append(Object.assign(document.createElement('output'), { textContent: JSON.stringify({ canEval, results }) }))`,
    ],
    '/main.js': ['text/javascript', text],
  }
  const server = createServer(({ url }, response) => {
    const [type, body] = files[url] ?? ['text/plain', '']
    response
      .writeHead(200, { 'content-type': `${type}; charset=utf-8`, 'content-security-policy': "script-src 'self'" })
      .end(body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const browser = await launchChromium()
  try {
    const page = await browser.newPage()
    await page.goto(`http://127.0.0.1:${server.address().port}/`)
    assert.deepEqual(JSON.parse(await page.textContent('output')), { canEval: false, results: applicationResults })
  } finally {
    await browser.close()
    server.close()
  }
})

test.run()
