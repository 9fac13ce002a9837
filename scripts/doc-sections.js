// The parts of the docs that follow from the source: sizes, the command reference and the list of utilities.
import { readdirSync, readFileSync } from 'node:fs'
import { APPLICATION_SIZES, applicationOf } from '../bench/application.js'
import { geometricMean, moduleSources, SPEC_NAMES } from '../bench/everyday.js'
import { sizeOf } from './bundle.js'
import { measureCommands, medianCost } from './command-reference.js'
import { inlined } from './inlined.js'
import { number, table } from './markdown.js'
import { peerRows, sizeRows } from './size-rows.js'

export const PAGES = ['README.md', 'docs/benchmarks.md', 'docs/commands.md', 'docs/utilities.md']

/** A label, and the bytes without the build plugin, with it, and of each peer. */
const besidePeerSources = async (label, ours, ...theirs) => [
  label,
  ...[ours, await inlined(ours), ...theirs].map(sizeOf),
]

const comparison = (heading, peers, rows, footer = []) =>
  table(
    [heading, 'Not built', 'Built', ...peers],
    [...rows.map(([label, ...sizes]) => [label, ...sizes.map(number)]), ...footer],
  )

export const measureSizes = async () => ({
  ours: Object.fromEntries(Object.entries(sizeRows).map(([name, { source }]) => [name, sizeOf(source)])),
  peers: Object.fromEntries(Object.entries(peerRows).map(([name, source]) => [name, sizeOf(source)])),
  commands: measureCommands(),
  everyday: await Promise.all(
    SPEC_NAMES.map((name) =>
      besidePeerSources(name, ...['structlet compiled', 'valibot', 'zod'].map((each) => moduleSources[each](name))),
    ),
  ),
  applications: await Promise.all(
    APPLICATION_SIZES.map((count) =>
      besidePeerSources(count, applicationOf(count).structlet, applicationOf(count).valibot),
    ),
  ),
})

const PEERS = {
  validator: ['valibot', 'zod/mini'],
  transformer: ['jmespath', 'jsonata'],
  matcher: ['sift', 'mingo'],
  transform: ['struct'],
}

const commandReference = (commands) =>
  [...new Set(commands.map(({ group }) => group))]
    .flatMap((group) => [
      `## ${group}`,
      ...commands
        .filter((command) => command.group === group)
        .map(
          ({ name, usage, summary, example, bytes, operation }) =>
            `### ${name}\n\n\`${usage}\`: ${summary} *${bytes ? `${number(bytes)} B on` : 'Part of'} the ${operation} base.*\n\n\`\`\`js\n${example}\n\`\`\``,
        ),
    ])
    .join('\n\n')

/** The summary and the example in the comment of each export of some folders. */
export const readDocumented = (folders, recursive = true) =>
  folders.flatMap((folder) =>
    readdirSync(folder, { recursive })
      .filter((file) => file.endsWith('.ts'))
      .sort()
      .flatMap((file) => [
        ...readFileSync(`${folder}/${file}`, 'utf8').matchAll(
          /\/\*\*\n((?: \* .*\n)+) \*\n \* @example (.*)\n \*\/\n(?:\/\*.*\n)?export \w+ ([\w$]+)/g,
        ),
      ])
      .map(([, summary, example, name]) => ({
        name,
        example,
        summary: summary.replaceAll(' * ', '').trim().replaceAll('\n', ' '),
      })),
  )

const utilityReference = (folder) =>
  `\`\`\`js\n${readDocumented([folder], false)
    .map(({ summary, example }) => `// ${summary}\n${example}`)
    .join('\n\n')}\n\`\`\``

export const docSections = ({ ours, peers, commands, everyday, applications }) => {
  const besidePeers = (name) => (PEERS[name] ?? []).map((peer) => `${peer} ${number(peers[peer])}`).join(', ')
  return {
    sizes: table(
      ['Import', 'Bytes', 'Peers'],
      [
        ...Object.entries(sizeRows).map(([name, { label }]) => [label, number(ours[name]), besidePeers(name)]),
        ['One more command, median', medianCost(commands), ''],
      ],
    ),
    'everyday-sizes': comparison('Spec', ['valibot', 'zod'], everyday, [
      [
        'Times valibot, geometric mean',
        ...[1, 2, 3, 4].map((column) => geometricMean(everyday.map((row) => row[column] / row[3])).toFixed(2)),
      ],
    ]),
    'application-sizes': comparison('Specs', ['valibot'], applications),
    commands: commandReference(commands),
    'data-utilities': utilityReference('src/data'),
    'text-utilities': utilityReference('src/data/text'),
    'regex-utilities': utilityReference('src/struct/regex'),
    'condense-utilities': utilityReference('src/struct/condense'),
  }
}
