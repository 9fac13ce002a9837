import type { Job, Outcome } from './outcome.js'

const TIME_LIMIT_SECONDS = 2
const TOO_SLOW = `The run was stopped after ${TIME_LIMIT_SECONDS} seconds. Look for a regular expression that backtracks, or try less data.`

/** Runs jobs in a worker. A new run cancels the one before it, whose outcome is then never reported. */
export const createRunner = (report: (outcome: Outcome) => void): ((job: Job) => void) => {
  let worker: Worker | undefined
  let busy = false
  let timer: number | undefined

  const discardWorker = (): void => {
    clearTimeout(timer)
    if (worker) worker.onmessage = worker.onerror = null
    worker?.terminate()
    worker = undefined
    busy = false
  }

  return (job) => {
    const fail = (summary: string, message: string): void => {
      discardWorker()
      report({ summary, problems: [{ problem: { kind: 'run', message }, marks: [] }] })
    }
    if (busy) discardWorker()
    busy = true
    worker ??= new Worker(new URL('worker.js', import.meta.url), { type: 'module' })
    worker.onerror = () => fail('Failed', 'The worker that runs specs could not start, or has crashed.')
    worker.onmessage = ({ data: reply }: MessageEvent<Outcome | 'started'>) => {
      if (reply === 'started') {
        timer = setTimeout(() => fail('Timed out', TOO_SLOW), TIME_LIMIT_SECONDS * 1000)
      } else {
        clearTimeout(timer)
        busy = false
        report(reply)
      }
    }
    worker.postMessage(job)
  }
}
