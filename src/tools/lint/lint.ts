import { compile } from '../../core/compile.js'
import { SpecError } from '../../core/errors.js'
import type { OperationName, Options, Table } from '../../core/protocol.js'
import { readKeys } from '../../core/values/access.js'
import { excerpt } from '../../core/values/excerpt.js'
import { isList } from '../../core/values/guards.js'
import { nestedIn } from '../../describe/spelling.js'
import { explain } from './explain.js'
import type { Finding } from './finding.js'
import { inspecting } from './inspect.js'
import { Lookups } from './lookups.js'
import { builtInsOf, operationFor } from './tables.js'

export interface LintOptions extends Options {
  /** What the spec is for. The default is `validate`. */
  op?: OperationName
  /** The plugins that the spec names. The built-in commands are known. */
  commands?: Table
  /** A sample to run the spec on, to find the paths that find nothing. Rules and callbacks are called. For a query, it may be a list of records. */
  data?: unknown
}

/** A spec that cannot work is one finding, at the place that its error ends with. */
export const asFinding = ({ message }: Error): Finding => {
  const place = message.slice(message.lastIndexOf(' at ') + 4)
  return { path: place === '<root>' ? [] : place.split('.'), message }
}

/** Hands each finding to `note`, and throws for a spec that cannot work. */
export const inspectSpec = (
  spec: unknown,
  { op, commands, data, ...settings }: LintOptions & { op: OperationName },
  note: (finding: Finding, isNested: boolean) => void,
): void => {
  const plain = operationFor(op)
  const table = [...builtInsOf(op), ...(commands ?? [])]
  const lookups = data === undefined ? undefined : new Lookups()
  // A nested validator has a table of its own.
  const operation = inspecting(plain, { lookups, note: (site, finding) => note(finding, site.table !== table) })
  const step = compile({ ...settings, ...operation, table, path: [], defer: () => (value) => value }, spec)
  if (!lookups) return
  for (const node of op === 'select' && isList(data) && !isList(spec) ? data : [data])
    step(node, { ...settings, node, issues: [] })
  for (const finding of lookups.findings()) note(finding, false)
}

/**
 * Lists the places where a spec works, but probably not as it was meant. One that cannot work gives its error as a finding.
 *
 * @example lint({ email: '$EMAIL' }).map(({ path }) => path) // => [['email']]
 */
export const lint = (spec: unknown, options: LintOptions = {}): Finding[] => {
  const op = options.op ?? nestedIn(spec)?.op ?? 'validate'
  if (!builtInsOf(op)) throw new TypeError(`op must be validate, transform or select, not ${excerpt(op)}`)
  const findings = new Map<string, Finding>()
  const note = ({ path, message }: Finding): void => {
    const keys = path.map((key, index) => (isList(readKeys(spec, path.slice(0, index))) ? +key : key))
    findings.set(JSON.stringify([keys, message]), { path: keys, message })
  }
  try {
    inspectSpec(spec, { ...options, op }, note)
  } catch (error) {
    if (!(error instanceof SpecError)) throw error
    note(asFinding(explain(error, op, spec, options.commands ?? []) as Error))
  }
  return [...findings.values()]
}
