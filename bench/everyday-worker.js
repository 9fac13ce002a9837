// Times one contestant on every everyday spec, and prints nanoseconds per call as JSON.
import assert from 'node:assert/strict'
import { everyday } from './everyday-specs.js'
import { moduleSources, SPEC_NAMES } from './everyday.js'
import { timeCalls } from './time-calls.js'

const contestant = process.argv[2]

const load = async (name) => {
  const source = (await moduleSources[contestant](name)).replace(/(?<=from ?['"])[^'"]+/g, (entry) =>
    import.meta.resolve(entry),
  )
  return (await import(`data:text/javascript,${encodeURIComponent(source)}`)).check
}

const jobs = []
for (const name of SPEC_NAMES) {
  const check = await load(name)
  for (const kind of ['good', 'bad']) {
    // Parsed text gives the objects the shapes that data from a network has.
    const inputs = JSON.parse(JSON.stringify(everyday[name][kind]))
    for (const input of inputs) {
      const result = check(input)
      assert.equal(result.success ?? !result.issues, kind === 'good', `${contestant} is wrong on ${name}`)
      if (kind === 'good') assert.deepEqual(result.value ?? result.output ?? result.data, cleanValue(name, input))
    }
    jobs.push([`${name} ${kind}`, check, inputs])
  }
}

/** What every contestant must make of a good input. */
function cleanValue(name, input) {
  if (name === 'signup') return { ...input, name: input.name.trim(), news: false }
  return name === 'query' ? { ...input, page: Number(input.page), exact: input.exact === 'true' } : input
}

const times = {}
for (const [job, check, inputs] of jobs) times[job] = await timeCalls(check, inputs)
console.log(JSON.stringify(times))
