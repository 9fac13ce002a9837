// Prints every figure of docs/benchmarks.md. With `--write`, it also puts them there and draws the charts.
import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { docSections, measureSizes } from '../scripts/doc-sections.js'
import { number, table, withSections } from '../scripts/markdown.js'
import { barChart } from './chart.js'
import { contestants } from './contestants.js'
import { geometricMean, moduleSources, SPEC_NAMES } from './everyday.js'
import { bestOf, runWorker } from './process.js'
import { scaleJobs } from './scale-jobs.js'
import { countInstantiations } from './types.js'

const passes = Number(process.env.PASSES ?? 4)
const JOBS = ['object', 'list', 'reshape', 'filter', 'report', 'invalid', 'compile']

/** Our form, its peer, and the jobs to compare them on. */
const PAIRS = [
  ['one call', 'struct', ['object', 'list', 'reshape', 'filter']],
  ['compiled', 'valibot', ['object', 'list']],
  ['compiled', 'jmespath', ['reshape']],
  ['compiled', 'sift', ['filter']],
  ['compiled', 'mingo', ['filter']],
  ['compiled', 'jsonata', ['report']],
  ['fromMongo', 'sift', ['filter']],
  ['generated', 'zod compiled', ['object', 'list']],
  ['generated', 'by hand', ['reshape', 'filter', 'report']],
  ['guard', 'ajv', ['object', 'list']],
]

/** The same for the everyday specs, with the kind of input. */
const EVERYDAY_PAIRS = [
  ['compiled', 'valibot', 'good'],
  ['compiled', 'valibot', 'bad'],
  ['compiled', 'zod', 'good'],
  ['compiled', 'zod', 'bad'],
  ['generated', 'zod compiled', 'good'],
  ['generated', 'valibot', 'bad'],
  ['generated', 'arktype', 'good'],
  ['built', 'zod compiled', 'good'],
  ['built', 'valibot', 'bad'],
]

const rounded = (value) => (value < 100 ? `${+value.toPrecision(3)}` : number(value))
const duration = (nanoseconds) =>
  nanoseconds < 1e3
    ? `${rounded(nanoseconds)} ns`
    : nanoseconds < 1e6
      ? `${rounded(nanoseconds / 1e3)} µs`
      : `${rounded(nanoseconds / 1e6)} ms`

const times = bestOf(passes, Object.keys(contestants), (name) => runWorker('speed-worker.js', name))
const everyday = bestOf(passes, Object.keys(moduleSources), (name) => runWorker('everyday-worker.js', name))
const imports = bestOf(passes * 5, ['structlet', 'valibot', 'zod'], (name) => runWorker('import-worker.js', name))
const sizes = await measureSizes()

const scaleRow = ([job, { size, unit }]) => {
  const figures = bestOf(2, [size, size * 10], (count) => runWorker('scale-worker.js', job, count))
  return [
    job,
    `${number(size)} ${unit}`,
    ...Object.values(figures).map(
      ({ milliseconds, megabytes }) => `${number(milliseconds)} ms, ${number(megabytes)} MB`,
    ),
  ]
}

const schemaRows = (job) => {
  const best = bestOf(3, ['structlet compiled', 'structlet guard', 'ajv'], (name) =>
    runWorker('schema-worker.js', name, job),
  )
  return Object.entries(best).map(([name, { first, each, valid }]) => {
    assert.equal(valid, best.ajv.valid)
    return [job, name, duration(first * 1e6), duration(each * 1e3), (best.ajv.each / each).toFixed(1)]
  })
}

const joinRow = (size) => {
  const best = bestOf(3, ['by hand', 'generated', 'compiled'], (form) => runWorker('join-worker.js', form, size))
  const figures = Object.values(best).map(({ milliseconds }) => milliseconds)
  return [number(size), ...figures.map((each) => `${duration(each * 1e6)}, ${(each / figures[0]).toFixed(1)}×`)]
}

const everydayRatios = (form, peer, input) =>
  SPEC_NAMES.map((name) => everyday[peer][`${name} ${input}`] / everyday[`structlet ${form}`][`${name} ${input}`])

const everydayRow = (pair) => {
  const ratios = everydayRatios(...pair)
  return [...pair, ...[geometricMean(ratios), ...ratios].map((ratio) => ratio.toFixed(2))]
}

const headlineRow = ([label, form, input]) => [
  `${label}, ${input} input`,
  ...['valibot', 'zod', 'zod compiled'].map((peer) => {
    const ratios = everydayRatios(form, peer, input)
    return `${geometricMean(ratios).toFixed(1)} (${Math.min(...ratios).toFixed(1)})`
  }),
]

const sections = {
  machine: `Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model.trim()}, best of ${passes} passes.`,
  sizes: docSections(sizes).sizes,
  'everyday-sizes': docSections(sizes)['everyday-sizes'],
  'application-sizes': docSections(sizes)['application-sizes'],
  'everyday-speed': table(['Form', 'Peer', 'Input', 'Mean', ...SPEC_NAMES], EVERYDAY_PAIRS.map(everydayRow)),
  'headline-speed': table(
    ['', 'valibot', 'zod', 'zod with `z.compile`'],
    [
      ['Not built', 'compiled'],
      ['Built', 'built'],
    ].flatMap((form) => ['good', 'bad'].map((input) => headlineRow([...form, input]))),
  ),
  ratios: table(
    ['Form', 'Peer', 'Job', 'Times as fast'],
    PAIRS.flatMap(([form, peer, jobs]) =>
      jobs.map((job) => [form, peer, job, rounded(times[peer][job] / times[`structlet ${form}`][job])]),
    ),
  ),
  times: table(
    ['', ...JOBS],
    Object.entries(times).map(([name, figures]) => [
      name,
      ...JOBS.map((job) => (job in figures ? duration(figures[job]) : '')),
    ]),
  ),
  join: table(['Orders', 'By hand', 'Generated', 'Compiled'], [1e5, 1e6].map(joinRow)),
  scale: table(['Job', 'Size', 'At that size', 'At ten times the size'], Object.entries(scaleJobs).map(scaleRow)),
  schema: table(
    ['Schema', '', 'To the first verdict', 'Per payload', 'Times as fast as ajv'],
    ['webhooks', 'union'].flatMap(schemaRows),
  ),
  imports: table(
    ['Package', 'Import in Node'],
    Object.entries(imports).map(([name, { milliseconds }]) => [name, duration(milliseconds * 1e6)]),
  ),
  types: table(
    ['Library', 'Instantiations'],
    countInstantiations().map(([name, count]) => [name, number(count)]),
  ),
}

for (const [name, section] of Object.entries(sections)) console.log(`${name}\n\n${section}\n`)

if (process.argv.includes('--write')) {
  const bytes = (name, size) => [name, size, `${number(size)} B`]
  const sizeGroup = (heading, ours, ...peers) => [
    heading,
    [
      ...ours.map((row) => bytes(row === 'built' ? 'structlet, built' : 'structlet', sizes.ours[row])),
      ...peers.map((peer) => bytes(peer, sizes.peers[peer])),
    ],
  ]
  const speedGroup = (job) => [
    job,
    Object.entries(times).flatMap(([name, figures]) =>
      job in figures ? [[name, figures[job], duration(figures[job])]] : [],
    ),
  ]
  const sizeGroups = [
    sizeGroup('A four-field validator', ['validator', 'built'], 'valibot', 'zod/mini'),
    sizeGroup('A transform', ['transformer'], 'jmespath', 'jsonata'),
    sizeGroup('A query', ['matcher'], 'sift', 'mingo'),
    sizeGroup('The one-call transform', ['transform'], 'struct'),
  ]
  writeFileSync('docs/size.svg', barChart('Gzipped bytes (log scale, shorter is better)', sizeGroups))
  writeFileSync('docs/speed.svg', barChart('Time per call (log scale, shorter is better)', JOBS.map(speedGroup)))
  for (const page of ['README.md', 'docs/benchmarks.md'])
    writeFileSync(page, withSections(readFileSync(page, 'utf8'), sections))
}
