// Prints every figure of docs/benchmarks.md. With `--write`, it also puts them there and draws the charts.
import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { docSections, measureSizes } from '../scripts/doc-sections.js'
import { number, table, withSections } from '../scripts/markdown.js'
import { barChart } from './chart.js'
import { contestants } from './contestants.js'
import { bestOf, runWorker } from './process.js'
import { countInstantiations } from './types.js'

const passes = Number(process.env.PASSES ?? 4)
const JOBS = ['object', 'list', 'reshape', 'filter', 'report', 'invalid', 'compile']

/** Our form, its peer, the jobs, and how many times as fast as the peer it should be. */
const TARGETS = [
  ['one call', 'struct', ['object'], 10],
  ['one call', 'struct', ['list', 'reshape', 'filter'], 50],
  ['compiled', 'valibot', ['object', 'list'], 1],
  ['compiled', 'jmespath', ['reshape'], 1.5],
  ['compiled', 'sift', ['filter'], 5],
  ['compiled', 'mingo', ['filter'], 5],
  ['compiled', 'jsonata', ['report'], 10],
  ['fromMongo', 'sift', ['filter'], 3],
  ['generated', 'zod compiled', ['object', 'list'], 1],
  ['generated', 'by hand', ['reshape', 'filter'], 1 / 1.5],
  ['guard', 'ajv', ['object', 'list'], 1],
]

const rounded = (value) => (value < 100 ? `${+value.toPrecision(3)}` : number(value))
const duration = (nanoseconds) =>
  nanoseconds < 1e3
    ? `${rounded(nanoseconds)} ns`
    : nanoseconds < 1e6
      ? `${rounded(nanoseconds / 1e3)} µs`
      : `${rounded(nanoseconds / 1e6)} ms`

const times = bestOf(passes, Object.keys(contestants), (name) => runWorker('speed-worker.js', name))
const schema = bestOf(2, ['structlet', 'ajv'], (name) => runWorker('schema-worker.js', name))
assert.equal(schema.structlet.valid, schema.ajv.valid)
const sizes = measureSizes()

const scaleRow = (job) => {
  const figures = bestOf(2, ['100000', '1000000'], (count) => runWorker('scale-worker.js', job, count))
  return [
    job,
    ...Object.values(figures).map(
      ({ milliseconds, megabytes }) => `${number(milliseconds)} ms, ${number(megabytes)} MB`,
    ),
  ]
}

const sections = {
  machine: `Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model.trim()}, best of ${passes} passes.`,
  sizes: docSections(sizes).sizes,
  ratios: table(
    ['Form', 'Peer', 'Job', 'Times as fast', 'Target'],
    TARGETS.flatMap(([form, peer, jobs, target]) =>
      jobs.map((job) => {
        const ratio = times[peer][job] / times[`structlet ${form}`][job]
        return [form, peer, job, rounded(ratio), `${+target.toFixed(2)}${ratio < target ? ' (missed)' : ''}`]
      }),
    ),
  ),
  times: table(
    ['', ...JOBS],
    Object.entries(times).map(([name, figures]) => [
      name,
      ...JOBS.map((job) => (job in figures ? duration(figures[job]) : '')),
    ]),
  ),
  scale: table(['Job', '100,000 records', '1,000,000 records'], runWorker('scale-worker.js').map(scaleRow)),
  schema: table(
    ['', 'To the first verdict', 'Per payload'],
    Object.entries(schema).map(([name, { first, each }]) => [name, duration(first * 1e6), duration(each * 1e3)]),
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
  writeFileSync('docs/benchmarks.md', withSections(readFileSync('docs/benchmarks.md', 'utf8'), sections))
}
