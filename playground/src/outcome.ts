import type { Issue } from 'structlet/validate'
import type { EditorName } from './workspace.js'

export type Problem =
  | { kind: 'syntax'; editor: EditorName; message: string }
  | { kind: 'spec' | 'run'; message: string }
  | ({ kind: 'issue' } & Pick<Issue, 'code' | 'path' | 'message' | 'keys'>)

/** What came of running a workspace. It crosses from the worker, so it is plain data. */
export interface Outcome {
  /** A few words for the status line. */
  summary: string
  problems: Problem[]
  output?: string
  /** The commands that the spec needs, once it has compiled. */
  commands?: string[]
}
