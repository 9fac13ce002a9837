/** Opens the playground in a fresh profile. `faults` gathers policy violations, errors and outside requests. */
export const visit = async (browser, url, options) => {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 720 },
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  })
  context.setDefaultTimeout(20_000)
  const faults = []
  context.on('request', (request) => {
    if (new URL(request.url()).origin !== new URL(url).origin) faults.push(`Request to ${request.url()}`)
  })
  context.on('weberror', (error) => faults.push(`Page error: ${error.error()}`))
  context.on('console', (message) => message.type() === 'error' && faults.push(`Console: ${message.text()}`))
  await context.addInitScript(() =>
    addEventListener('securitypolicyviolation', (event) => console.error(`Violated ${event.violatedDirective}`)),
  )

  const page = await context.newPage()
  const settled = () => page.locator('#result-pane[aria-busy="false"]').waitFor()
  const editor = (name) => page.getByRole('textbox', { name, exact: true })
  const response = await page.goto(url)
  await settled()

  return {
    page,
    response,
    faults,
    settled,
    editor,
    close: () => context.close(),
    choose: async (operation, example) => {
      await page.getByRole('radio', { name: operation }).check()
      if (example) await page.getByLabel('Example').selectOption({ label: example })
      await settled()
    },
    /** Pastes text into the editors, given by their labels. */
    enter: async (texts) => {
      for (const [name, text] of Object.entries(texts)) {
        await editor(name).press('ControlOrMeta+a')
        await editor(name).evaluate((content, text) => {
          const clipboardData = new DataTransfer()
          clipboardData.setData('text/plain', text)
          content.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
        }, text)
      }
      await settled()
    },
    text: async (name) => (await editor(name).locator('.cm-line').allTextContents()).join('\n'),
    pick: async (label, value) => {
      await page.getByLabel(label).selectOption(value)
      await settled()
    },
    marked: (name, severity = 'error') => editor(name).locator(`.cm-lintRange-${severity}`).allTextContents(),
    status: () => page.getByRole('status').textContent(),
    problems: () => page.locator('#problems li').allTextContents(),
    code: () => page.locator('#code').textContent(),
    copy: async (button) => {
      await page.getByRole('button', { name: button }).click()
      await page.getByRole('button', { name: 'Copied' }).waitFor()
      return page.evaluate(() => navigator.clipboard.readText())
    },
  }
}
