import { findSpecError } from './find-spec-error.js'
import type { LocatedProblem, Mark, Problem } from './outcome.js'
import type { Outline, Source } from './source.js'
import type { EditorName, Workspace } from './workspace.js'

export type Sources = Partial<Record<EditorName, Source>>

const follow = (root: Outline, path: (string | number)[]): { value: Outline; found: boolean } => {
  let value = root
  for (const key of path) {
    const child = value.children.get(String(key))
    if (!child) return { value, found: false }
    value = child
  }
  return { value, found: true }
}

/** Finds each problem's places in the editors. */
export const locateProblems = (workspace: Workspace, sources: Sources, problems: Problem[]): LocatedProblem[] => {
  const outlines: Partial<Record<EditorName, Outline>> = {}
  const outline = (editor: EditorName): Outline => (outlines[editor] ??= sources[editor]!.outline())

  // A value of several lines is marked at its opening, or it would bury the marks inside it.
  const markValue = (editor: EditorName, { from, to, key }: Outline): Mark =>
    workspace[editor].slice(from, to).includes('\n')
      ? { editor, from: key?.from ?? from, to: from + 1 }
      : { editor, from, to }

  const markIssue = ({ code, path, inputPath, keys = [] }: Extract<Problem, { kind: 'issue' }>): Mark[] => {
    const { value, found } = follow(outline('data'), inputPath?.length ? inputPath : path)
    const unexpected = found && code === 'keys' ? keys.flatMap((key) => value.children.get(key) ?? []) : []
    if (unexpected.length)
      return unexpected.map((child) => (child.key ? { editor: 'data', ...child.key } : markValue('data', child)))
    // A transform's path may name a field of the output, which only the spec has.
    const inSpec = !found && workspace.operation === 'transform' ? follow(outline('spec'), path) : undefined
    return [inSpec?.found ? markValue('spec', inSpec.value) : markValue('data', value)]
  }

  const marksOf = (problem: Problem): Mark[] => {
    switch (problem.kind) {
      case 'syntax':
        return [problem.mark]
      case 'warning':
        return [markValue('spec', follow(outline('spec'), problem.path).value)]
      case 'spec':
        return [markValue('spec', findSpecError(workspace.spec, outline('spec'), problem.message))]
      case 'issue':
        return markIssue(problem)
      case 'run':
        return []
    }
  }

  return problems.map((problem) => ({ problem, marks: marksOf(problem) }))
}
