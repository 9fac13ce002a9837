export const number = (value) => Math.round(value).toLocaleString('en')

export const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->`, for each named section that the page has. */
export const withSections = (page, sections) =>
  page.replace(/<!-- ([\w-]+) -->\n[^]*?<!-- \/\1 -->/g, (whole, name) =>
    name in sections ? `<!-- ${name} -->\n${sections[name]}\n<!-- /${name} -->` : whole,
  )
