import type { Issue } from 'structlet'
import type { EditorName, Workspace } from './workspace.js'

export interface Span {
  from: number
  to: number
}

export interface Mark extends Span {
  editor: EditorName
}

export type Problem =
  | { kind: 'syntax'; mark: Mark; message: string }
  | { kind: 'spec' | 'run'; message: string }
  | { kind: 'warning'; path: Issue['path']; message: string }
  | ({ kind: 'issue' } & Pick<Issue, 'code' | 'path' | 'message' | 'keys' | 'inputPath'>)

export interface LocatedProblem {
  problem: Problem
  marks: Mark[]
}

/** What the code pane shows: the spec in a program, its generated code, or its JSON Schema for a target. */
export type View = 'usage' | 'generated' | 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | 'openapi-3.1'

export interface Job {
  workspace: Workspace
  view: View
}

export interface Code {
  text: string
  note: string
}

/** What came of a job. It crosses from the worker, so it is plain data. */
export interface Outcome {
  /** A few words for the status line. */
  summary: string
  problems: LocatedProblem[]
  output?: string
  /** It is there once the spec has compiled. */
  code?: Code
}
