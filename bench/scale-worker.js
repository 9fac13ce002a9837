// Runs one job on a given number of records, and prints its time and the memory that it added at its peak.
import assert from 'node:assert/strict'
import { matcher, selectCommands, transformCommands, transformer, validateCommands, validator } from 'structlet'

const record = { id: '`$INTEGER`', name: '`$STRING`', tags: ['`$CHILD`', '`$STRING`'] }
const tree = [
  '`$ONE`',
  { id: '`$STRING`', kids: ['`$CHILD`', ['`$REF`', 'tree']] },
  { id: '`$INTEGER`', kids: ['`$CHILD`', ['`$REF`', 'tree']] },
]

const records = (count) => Array.from({ length: count }, (_, id) => ({ id, name: `n${id}`, tags: ['a'] }))
const treeOf = (count) => ({
  id: count,
  kids: count > 1 ? [count >> 1, (count - 1) >> 1].filter(Boolean).map(treeOf) : [],
})

/** Each makes its data and its function, and tells from the answer how many records it has covered. */
const jobs = {
  validate: (count) => [records(count), validator(['`$CHILD`', record], validateCommands), ({ value }) => value.length],
  'validate, all invalid': (count) => [
    records(count),
    validator(['`$CHILD`', { ...record, id: '`$STRING`' }], validateCommands),
    ({ issues }) => issues.length === 1001 && count,
  ],
  'recursive $ONE': (count) => [
    treeOf(count),
    validator(['`$DEFS`', { tree }, ['`$REF`', 'tree']], validateCommands),
    ({ value }) => value.id,
  ],
  $EACH: (count) => [
    records(count),
    transformer(['`$EACH`', '', { key: '`.id`', label: '#`.name`' }], transformCommands),
    (rows) => rows.length,
  ],
  $GROUP: (count) => [
    records(count),
    transformer(['`$GROUP`', 'name'], transformCommands),
    (groups) => Object.keys(groups).length,
  ],
  $DISTINCT: (count) => [records(count), transformer('`$DISTINCT`', transformCommands), (items) => items.length],
  '$IN, as long as the data': (count) => {
    const data = records(count)
    const matches = matcher({ id: { '`$IN`': data.map(({ id }) => id) } }, selectCommands)
    return [data, (list) => list.filter(matches), (found) => found.length]
  },
}

const [job, count] = process.argv.slice(2)
if (job) {
  const [data, run, covered] = jobs[job](+count)
  globalThis.gc()
  const before = process.memoryUsage.rss()
  const start = performance.now()
  const answer = run(data)
  const milliseconds = performance.now() - start
  const megabytes = (process.resourceUsage().maxRSS * 1024 - before) / 1e6
  assert.equal(covered(answer), +count)
  console.log(JSON.stringify({ milliseconds, megabytes }))
} else console.log(JSON.stringify(Object.keys(jobs)))
