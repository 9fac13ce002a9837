import { SpecError } from 'structlet'
import { toJsonSchema } from 'structlet/json-schema'
import { writeCall, type KnownCall } from '../../src/generate/inline.js'
import { catalog } from './catalog.js'
import { estimateSize } from './estimate-size.js'
import type { Code, View } from './outcome.js'
import { writeSnippet } from './snippet.js'

/** Minifying leaves about this much of the gzipped size of generated code. */
const MINIFIED_SHARE = 0.7

const describeSize = (bytes: number): string => `About ${(bytes / 1000).toFixed(1)} kB minified and gzipped`

const gzippedLength = async (text: string): Promise<number> =>
  (await new Response(new Blob([text]).stream().pipeThrough(new CompressionStream('gzip'))).blob()).size

/** The generator writes one statement to a line. */
const indented = (source: string): string => {
  let depth = 0
  const indent = (line: string): string => {
    if (line.startsWith('}')) depth--
    return '  '.repeat(line.endsWith('{') ? depth++ : depth) + line
  }
  return source.split('\n').filter(Boolean).map(indent).join('\n')
}

/** What the build plugin writes in place of the call. */
const writeGenerated = async (call: KnownCall): Promise<Code> => {
  const imports = new Map<string, Set<string>>()
  const importOf = (name: string, from: string): string => {
    imports.set(from, new Set(imports.get(from)).add(name))
    return name
  }
  const body = writeCall({ ...call, isOnlyCalled: true }, { importOf, sourceOf: () => undefined })
  const lines = [...imports].map(([from, names]) => `import { ${[...names].join(', ')} } from '${from}'\n`)
  const helpers = estimateSize(
    catalog.sizes,
    [...imports.values()].flatMap((names) => [...names]),
  )
  return {
    text: `${lines.join('')}\n${indented(body.replace(/return run;$/, 'export default run;'))}`,
    note: `${describeSize(helpers + MINIFIED_SHARE * (await gzippedLength(body)))}, with its imports`,
  }
}

const writeSchema = ({ compiled }: KnownCall, target: Exclude<View, 'usage' | 'generated'>): Code => {
  const print = (unrepresentable: 'throw' | 'any'): string =>
    JSON.stringify(toJsonSchema(compiled, { target, unrepresentable }), null, 2)
  try {
    return { text: print('throw'), note: 'For the input' }
  } catch (error) {
    if (!(error instanceof SpecError)) throw error
    return {
      text: print('any'),
      note: `It accepts more than the spec. ${error.message.replace(/; map it.*'any'/, '')}`,
    }
  }
}

export const writeView = (view: View, call: KnownCall, language: string): Code | Promise<Code> => {
  if (view === 'generated') return writeGenerated(call)
  if (view !== 'usage') return writeSchema(call, view)
  const [text, imports] = writeSnippet(call, language)
  return { text, note: describeSize(estimateSize(catalog.sizes, imports)) }
}
