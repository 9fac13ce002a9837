// Times all the jobs of one contestant, in a process of its own, and prints nanoseconds per call as JSON.
import assert from 'node:assert/strict'
import { byHand } from './by-hand.js'
import { contestants } from './contestants.js'
import { countries, invalidObjects, objects, summaries } from './data.js'
import { timeCalls } from './time-calls.js'

const functions = await contestants[process.argv[2]]()

const jobs = [
  ['object', 'object', objects],
  ['list', 'list', [summaries]],
  ['reshape', 'reshape', [{ countries }]],
  ['filter', 'filter', [countries]],
  ['report', 'report', [countries]],
  ['invalid', 'object', invalidObjects],
  ['compile', 'compile', objects],
].filter(([, name]) => functions[name])

const comparable = (answer) =>
  JSON.parse(JSON.stringify(answer ?? null, (key, value) => (key === '$KEY' ? undefined : value)))

for (const [job, name, inputs] of jobs) {
  for (const input of inputs) {
    // struct's select writes to the records that it is given.
    const answer = await functions[name](structuredClone(input))
    assert.deepEqual(
      comparable(answer),
      comparable((byHand[name] ?? byHand.object)(input)),
      `${process.argv[2]} is wrong on ${job}`,
    )
  }
}

const times = {}
for (const [job, name, inputs] of jobs) times[job] = await timeCalls(functions[name], inputs)
console.log(JSON.stringify(times))
