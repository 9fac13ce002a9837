import type { Table } from '../core/protocol.js'
import type { Task } from '../describe/code/plan.js'
import { $OPEN } from '../validate/commands/open.js'
import type { MessageSource, ValidatorOptions } from '../validate/result.js'
import { planRoot } from './plan.js'
import { selectPlanner } from './select.js'
import { transformPlanner } from './transform.js'
import { validatePlanner } from './validate.js'
import type { SourceWriter } from './writer.js'

export type Kind = 'validate' | 'transform' | 'select' | 'guard'

const PLANNERS = {
  validate: validatePlanner,
  guard: validatePlanner,
  transform: transformPlanner,
  select: selectPlanner,
}

const failureSource = (writer: SourceWriter, messages?: MessageSource): string =>
  writer.compact
    ? `{issues:issues.sort(${writer.helper('byPath')})}`
    : `${writer.helper('failure')}(issues,${writer.literal(messages && (typeof messages === 'function' ? messages : () => messages))})`

/** Writes a spec as one function of `data`, and gives the source of that function. */
export const writeFunction = (
  kind: Kind,
  writer: SourceWriter,
  spec: unknown,
  commands: Table,
  options?: ValidatorOptions,
): string => {
  const plan = planRoot(PLANNERS[kind], spec, /validate|guard/.test(kind) ? [$OPEN, ...commands] : commands, options)
  const topSource = `{${options?.maxIssues === undefined ? '' : `maxIssues:${writer.literal(options.maxIssues)},`}node:data,issues}`
  // A query has no list of issues, and neither needs code that cannot report one.
  const hasIssues = plan.pure ? kind === 'validate' : kind !== 'select'
  if (hasIssues || !plan.pure) writer.add(`let issues${hasIssues ? '=[]' : ''};`)
  const task: Task = {
    writer,
    place: {
      node: 'data',
      built: plan.pure ? topSource : writer.let(topSource),
      run: { maxIssues: options?.maxIssues },
    },
  }

  if (kind === 'guard') {
    plan.write('data', { ...task, bail: 'return false;', verdictOnly: true })
    writer.add('return true;')
  } else {
    const result = plan.write('data', task)
    if (kind === 'transform' && hasIssues)
      writer.add(`if(issues.length)throw new ${writer.helper('TransformError')}(issues);`)
    writer.add(
      `return ${kind === 'validate' ? `issues.length?${failureSource(writer, options?.messages)}:{value:${result}}` : result};`,
    )
  }
  return `data=>{\n${writer.body}\n}`
}
