// Runs one job at a given size, and prints its time and the memory that it added at its peak.
import assert from 'node:assert/strict'
import { scaleJobs } from './scale-jobs.js'

const [job, size] = process.argv.slice(2)
const [data, run, covered] = scaleJobs[job].prepare(+size)
globalThis.gc()
const before = process.memoryUsage.rss()
const start = performance.now()
const answer = run(data)
const milliseconds = performance.now() - start
const megabytes = (process.resourceUsage().maxRSS * 1024 - before) / 1e6
assert.equal(covered(answer), +size)
console.log(JSON.stringify({ milliseconds, megabytes }))
