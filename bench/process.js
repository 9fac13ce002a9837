import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

/** Runs a worker of this folder in a new process, and gives the JSON that it prints. */
export const runWorker = (file, ...args) =>
  JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', fileURLToPath(new URL(file, import.meta.url)), ...args], {
      encoding: 'utf8',
      env: { ...process.env, NODE_ENV: 'production' },
    }),
  )

/** The least of each figure over several interleaved passes, since timings swing between processes. */
export const bestOf = (passes, names, measure) => {
  const best = Object.fromEntries(names.map((name) => [name, {}]))
  for (let pass = 0; pass < passes; pass++) {
    for (const name of names) {
      for (const [key, figure] of Object.entries(measure(name)))
        best[name][key] = Math.min(figure, best[name][key] ?? Infinity)
    }
  }
  return best
}
