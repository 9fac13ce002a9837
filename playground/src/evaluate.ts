import { SpecError, TransformError, ValidationError, type ValidatorOptions } from 'structlet'
import { lint } from 'structlet/tools'
import { explain } from '../../src/tools/lint/explain.js'
import { builtInsOf } from '../../src/tools/lint/tables.js'
import { locateProblems, type Sources } from './locate.js'
import { operations, optionsOf, type Compiled } from './operations.js'
import type { Code, Job, Outcome, Problem } from './outcome.js'
import { readSource, UnreadableText } from './source.js'
import { writeView } from './views.js'
import { EDITORS, type OperationName, type Workspace } from './workspace.js'

const MAX_OUTPUT_LENGTH = 2_000_000

/** An outcome whose problems are still to be found in the editors. */
interface Step {
  summary: string
  problems: Problem[]
  output?: string
}

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))

const counted = ({ length }: unknown[], noun: string): string => `${length} ${noun}${length === 1 ? '' : 's'}`

const describeFailure = (error: unknown): Step => {
  if (error instanceof TransformError || error instanceof ValidationError) {
    const problems = error.issues.map(({ code, path, message, keys, inputPath }): Problem => ({
      kind: 'issue',
      code,
      path,
      message,
      keys,
      inputPath,
    }))
    return { summary: counted(problems, 'issue'), problems }
  }
  return error instanceof SpecError
    ? { summary: 'Spec error', problems: [{ kind: 'spec', message: error.message }] }
    : { summary: 'Failed', problems: [{ kind: 'run', message: messageOf(error) }] }
}

const print = (value: unknown): string => {
  const text = JSON.stringify(value, (_key, item) => (typeof item === 'bigint' ? `${item}n` : item), 2) ?? 'undefined'
  return text.length > MAX_OUTPUT_LENGTH ? `${text.slice(0, MAX_OUTPUT_LENGTH)}\n… the rest is too long to show` : text
}

const readEditors = (workspace: Workspace): [Sources, Problem[]] => {
  const sources: Sources = {}
  const problems: Problem[] = []
  for (const editor of EDITORS) {
    if (editor === 'meta' && (!workspace.meta.trim() || workspace.operation === 'select')) continue
    try {
      sources[editor] = readSource(workspace[editor], editor === 'spec' ? workspace.operation : undefined)
    } catch (error) {
      const span = error instanceof UnreadableText ? error.span : { from: 0, to: 0 }
      problems.push({ kind: 'syntax', mark: { editor, ...span }, message: messageOf(error) })
    }
  }
  return [sources, problems]
}

const run = (op: OperationName, compiled: Compiled, data: unknown): Step => {
  try {
    const { value, summary } = operations[op].run(compiled, data)
    return { summary, problems: [], output: print(value) }
  } catch (error) {
    return describeFailure(error)
  }
}

/** Trouble in the linter must not hide the result. */
const warningsOf = (op: OperationName, spec: unknown, options: ValidatorOptions, data: unknown): Problem[] => {
  const sample = op === 'select' && typeof data === 'object' && data ? Object.values(data) : data
  try {
    return lint(spec, { ...options, op, data: sample }).map((finding) => ({ kind: 'warning', ...finding }))
  } catch {
    return []
  }
}

export const evaluate = async ({ workspace, view }: Job): Promise<Outcome> => {
  const op = workspace.operation
  const [sources, unreadable] = readEditors(workspace)
  const options = optionsOf(workspace, sources.meta?.value)
  const spec = sources.spec?.value
  let step: Step = { summary: 'Syntax error', problems: [] }
  let code: Code | undefined
  try {
    // The spec is compiled even when the data is broken, so that its code stays on show.
    const compiled = sources.spec && (operations[op].compile(spec, builtInsOf(op), options) as Compiled)
    if (compiled && !unreadable.length) step = run(op, compiled, sources.data!.value)
    code =
      compiled && (await writeView(view, { op, spec, table: builtInsOf(op), options, compiled }, workspace.language))
  } catch (error) {
    step = describeFailure(explain(error, op, spec, []))
  }
  const sample = step.problems.some(({ kind }) => kind === 'run') ? undefined : sources.data?.value
  const warnings = code ? warningsOf(op, spec, options, sample) : []
  return {
    summary: warnings.length ? `${step.summary}, ${counted(warnings, 'warning')}` : step.summary,
    problems: locateProblems(workspace, sources, [...unreadable, ...warnings, ...step.problems]),
    output: step.output,
    code,
  }
}
