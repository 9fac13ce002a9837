import { Marked } from 'marked'
import { copyFile, readdir, readFile, writeFile } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { ROOT } from './library.js'
import { CONTENT_SECURITY_POLICY } from './policy.js'

const pageOf = (file) => (file === 'README.md' ? 'manual.html' : `manual-${file.replace(/\.md$/, '.html')}`)

/** The anchor that a Git host gives a heading. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-')

const markdown = new Marked({
  renderer: {
    heading({ tokens, depth, text }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`
    },
    // The site has the manual, and not the source files that it links to.
    link({ href, tokens }) {
      const [file, anchor] = href.split(/(?=#)/)
      const text = this.parser.parseInline(tokens)
      if (/^(https:|#)/.test(href)) return `<a href="${href}">${text}</a>`
      return file.endsWith('.md') ? `<a href="${pageOf(basename(file))}${anchor ?? ''}">${text}</a>` : text
    },
    image: ({ href, text }) => `<img src="${basename(href)}" alt="${text}">`,
  },
})

const render = (source) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${/^# (.*)/.exec(source)[1]}</title>
<link rel="icon" href="icon.svg">
<link rel="stylesheet" href="manual.css">
<nav><a href="manual.html#manual">Manual</a> <a href="index.html">Playground</a></nav>
<main>${markdown.parse(source)}</main>
`

/** Writes the README and the docs as pages of the site. */
export const writeManual = async (site) => {
  const docs = (await readdir(join(ROOT, 'docs'))).map((name) => join('docs', name))
  for (const file of ['README.md', ...docs]) {
    const [from, name] = [join(ROOT, file), basename(file)]
    if (name.endsWith('.md')) await writeFile(join(site, pageOf(name)), render(await readFile(from, 'utf8')))
    else await copyFile(from, join(site, name))
  }
}
