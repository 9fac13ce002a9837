/** Keeps each result, so that the optimiser cannot drop the work. */
export const results = []

const timeBatch = async (run, inputs, count) => {
  const start = performance.now()
  for (let index = 0; index < count; index++) {
    const result = (results[0] = run(inputs[index % inputs.length]))
    if (result instanceof Promise) await result
  }
  return performance.now() - start
}

/** Nanoseconds for one call, as the best of several batches that each cycle through the inputs. */
export const timeCalls = async (run, inputs) => {
  let count = 1
  while ((await timeBatch(run, inputs, count)) < 25) count *= 2
  let best = Infinity
  for (let round = 0; round < 7; round++) best = Math.min(best, await timeBatch(run, inputs, count))
  return (best / count) * 1e6
}
