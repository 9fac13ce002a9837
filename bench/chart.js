const WIDTH = 760
const LABEL = 190
const ROW = 20

const escape = (text) => text.replace(/[&<]/g, (character) => `&#${character.charCodeAt(0)};`)

/**
 * Groups of horizontal bars, as SVG. A group is a title and rows of a name, a figure and its text.
 * Figures span orders of magnitude, so a bar's length is the logarithm of its ratio to the chart's least.
 */
export const barChart = (title, groups) => {
  const figures = groups.flatMap(([, rows]) => rows.map((row) => row[1]))
  const least = Math.min(...figures)
  const span = Math.log(Math.max(...figures) / least)
  const shapes = []
  let y = 24
  for (const [heading, rows] of groups) {
    shapes.push(`<text x="12" y="${(y += 30)}" font-weight="600">${escape(heading)}</text>`)
    const sorted = [...rows].sort((left, right) => left[1] - right[1])
    for (const [name, figure, text] of sorted) {
      const length = Math.round(24 + (Math.log(figure / least) / span) * (WIDTH - LABEL - 120))
      y += ROW
      shapes.push(
        `<text x="${LABEL - 8}" y="${y}" text-anchor="end">${escape(name)}</text>`,
        `<rect x="${LABEL}" y="${y - 12}" width="${length}" height="15" rx="2" fill="${name.startsWith('structlet') ? '#2563eb' : '#9ca3af'}"/>`,
        `<text x="${LABEL + length + 6}" y="${y}">${escape(text)}</text>`,
      )
    }
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y + 16}" role="img" font-family="system-ui, sans-serif" font-size="13" fill="#111827">
<title>${escape(title)}</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="12" y="24" font-size="15" font-weight="700">${escape(title)}</text>
${shapes.join('\n')}
</svg>\n`
}
