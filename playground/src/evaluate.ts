import { SpecError, TransformError, ValidationError } from 'structlet'
import { operations, tableFor } from './operations.js'
import type { Outcome, Problem } from './outcome.js'
import type { EditorName, Workspace } from './workspace.js'

const MAX_OUTPUT_LENGTH = 2_000_000

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))

const describeFailure = (error: unknown): Outcome => {
  if (error instanceof TransformError || error instanceof ValidationError) {
    const { issues } = error
    return {
      summary: issues.length === 1 ? '1 issue' : `${issues.length} issues`,
      problems: issues.map(({ code, path, message, keys }) => ({ kind: 'issue', code, path, message, keys })),
    }
  }
  return error instanceof SpecError
    ? { summary: 'Spec error', problems: [{ kind: 'spec', message: error.message }] }
    : { summary: 'Failed', problems: [{ kind: 'run', message: messageOf(error) }] }
}

const print = (value: unknown): string => {
  const text = JSON.stringify(value, null, 2) ?? 'undefined'
  return text.length > MAX_OUTPUT_LENGTH ? `${text.slice(0, MAX_OUTPUT_LENGTH)}\n… the rest is too long to show` : text
}

export const evaluate = (workspace: Workspace): Outcome => {
  const problems: Problem[] = []
  const parse = (editor: EditorName): unknown => {
    try {
      return JSON.parse(workspace[editor])
    } catch (error) {
      problems.push({ kind: 'syntax', editor, message: messageOf(error) })
      return undefined
    }
  }
  const data = parse('data')
  const spec = parse('spec')
  const runnable = operations[workspace.operation]
  let commands: string[] | undefined
  try {
    // The spec is compiled even when the data is broken, so that its code stays on show.
    const table = spec === undefined ? undefined : tableFor(runnable, spec)
    commands = table?.map(({ name }) => name)
    if (!table || problems.length) return { summary: 'Invalid JSON', problems, commands }
    const { value, summary } = runnable.run(spec, table, data)
    return { summary, problems, commands, output: print(value) }
  } catch (error) {
    const failure = describeFailure(error)
    return { summary: failure.summary, problems: [...problems, ...failure.problems], commands }
  }
}
