import { evaluate } from './evaluate.js'
import type { Job } from './outcome.js'

addEventListener('message', async ({ data: job }: MessageEvent<Job>) => {
  // The time limit counts from here, so that a slow download is not taken for a slow spec.
  postMessage('started')
  postMessage(await evaluate(job))
})
