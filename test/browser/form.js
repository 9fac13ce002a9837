// Fills in a React Hook Form page in Chromium.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { test } from 'uvu'
import { launchChromium } from '../../playground/test/chromium.js'
import { bundle } from '../../scripts/bundle.js'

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

test.run()
