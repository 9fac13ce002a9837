import { evaluate } from './evaluate.js'
import type { Workspace } from './workspace.js'

addEventListener('message', ({ data: workspace }: MessageEvent<Workspace>) => {
  // The time limit counts from here, so that a slow download is not taken for a slow spec.
  postMessage('started')
  postMessage(evaluate(workspace))
})
