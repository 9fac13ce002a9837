import fc from 'fast-check'

/** Seeded and quick. `RUNS=100 npm test` makes each property run a hundred times as long, and `SEED` changes the cases. */
const settings = (runs) => ({
  seed: Number(process.env.SEED ?? 20240229),
  numRuns: runs * Number(process.env.RUNS ?? 1),
})

export const holds = (runs, ...parts) =>
  fc.assert(fc.property(...parts), { ...settings(runs), includeErrorInReport: true })

/** The cases themselves, for a test that awaits them or checks them all at once. */
export const sampleOf = (runs, arbitrary) => fc.sample(arbitrary, settings(runs))

const plain = (value) => JSON.parse(JSON.stringify(value))

export const mapOf = (keys, values, constraints) =>
  fc.dictionary(keys, values, { maxKeys: 3, ...constraints }).map((map) => Object.fromEntries(Object.entries(map)))

export const listOf = (items, constraints) => fc.array(items, { maxLength: 3, ...constraints })

/** Few keys and few values, so that specs and data often meet. */
export const key = fc.constantFrom('a', 'b', 'c')

export const scalar = fc.constantFrom(null, true, false, 0, 1, 2, -3, 1.5, '', ' ', 'a', 'bb', '1', '😀')

export const jsonOf = (keys, scalars, maxDepth = 3) =>
  fc
    .letrec((tie) => ({
      value: fc.oneof(
        { maxDepth },
        scalars,
        mapOf(keys, tie('value')),
        mapOf(keys, tie('value')),
        listOf(tie('value')),
      ),
    }))
    .value.map(plain)

export const json = jsonOf(key, scalar)
