import { isAnyCommand } from '../core/compile.js'
import type { OperationName, Options, Table } from '../core/protocol.js'
import { isContainer, isList, isString } from '../core/values/guards.js'
import { unnested } from '../describe/spelling.js'
import { $OPEN } from '../validate/commands/open.js'
import { planRoot } from './plan.js'
import type { SourceWriter } from './writer.js'

export type Kind = OperationName | 'guard'

/** The source of a function of `data`, and of what must run once before it. */
export interface Written {
  source: string
  declarations: string
  pure: boolean
}

export interface WriteOptions extends Options {
  /** Source text for the catalog. It is asked for last, when the codes that can occur are known. */
  messagesSource?: () => string
}

/** A spec without its functions, for the sake of its keys and texts. */
const outlineOf = (spec: unknown): unknown => {
  const part = unnested(spec)
  if (!isContainer(part) || isAnyCommand(part)) return isString(part) ? part : 0
  return isList(part)
    ? part.map(outlineOf)
    : Object.fromEntries(Object.entries(part).map(([key, inner]) => [key, outlineOf(inner)]))
}

/** Writes a spec as one function of `data`. */
export const writeFunction = (
  kind: Kind,
  writer: SourceWriter,
  spec: unknown,
  commands: Table,
  { messagesSource, ...options }: WriteOptions = {},
): Written => {
  const op = kind === 'guard' ? 'validate' : kind
  const plan = planRoot(op, spec, op === 'validate' ? [$OPEN, ...commands] : commands, options)
  const { maxIssues } = options
  const trace = kind === 'transform' && !plan.pure ? `trace:${writer.helper('traceIssue')},` : ''
  const top = `{${trace}${maxIssues === undefined ? '' : `maxIssues:${writer.literal(maxIssues)},`}node:data,issues}`
  let result = 'true'
  const body = writer.capture(() => {
    const place = {
      node: 'data',
      built: plan.pure ? top : writer.let(top),
      run: { maxIssues, knowsPaths: op === 'validate' },
    }
    if (kind === 'guard') plan.write('data', { writer, place, bail: 'return false;', verdictOnly: true })
    else result = plan.write('data', { writer, place })
  })
  writer.declarations()

  // A query has no list of issues, and neither needs code that cannot report one.
  const hasIssues = plan.pure ? kind === 'validate' : kind !== 'select'
  const start = hasIssues ? 'let issues=[];' : /\bissues\b/.test(body + result) ? 'let issues;' : ''
  let end = `return ${result};`
  if (kind === 'transform' && hasIssues)
    end = `if(issues.length)throw new ${writer.helper('TransformError')}(${writer.helper('withInputPaths')}(issues,data,${writer.literal(outlineOf(spec))}));${end}`
  if (kind === 'validate') {
    const failure =
      writer.compact && !messagesSource
        ? `{issues:issues.sort(${writer.helper('byPath')})}`
        : `${writer.helper('failure')}(issues,${messagesSource?.()})`
    end = `return issues.length?${failure}:{value:${result}};`
  }
  return { source: `data=>{\n${start}\n${body}\n${end}\n}`, declarations: writer.declarations(), pure: plan.pure }
}
