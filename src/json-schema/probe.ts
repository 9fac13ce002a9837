import { compileInner } from '../core/arguments.js'
import { compile } from '../core/compile.js'
import type { Compiled, Issue, Site, Step, Table } from '../core/protocol.js'
import type { Describe } from '../describe/built-in.js'
import type { Probe } from '../describe/part.js'
import { validateOperation } from '../validate/operation.js'

/**
 * Compiles a spec so that each of its parts can be tried. What a part does with a missing value or null follows
 * from many rules, and asking the validator itself keeps the tools from restating them. A user's rules do not run.
 */
export const compileProbe = (root: unknown, table: Table, describe: Describe, groups?: readonly string[]): Probe => {
  const steps = new Map<string, Step>()
  const recorded =
    <Args extends unknown[], Made extends Compiled>(form: (site: Site, ...args: Args) => Made) =>
    (site: Site, ...args: Args): Made => {
      const step = form(site, ...args)
      if (step && site.op === 'validate') steps.set(site.path.join('\0'), step)
      return step
    }
  const withoutRule = (site: Site, list: unknown[]): Step => compileInner(site, list, 2) ?? ((value) => value)
  const recording = table.map((command) => {
    const { value, list, key } = command
    const callsUser = describe(command)?.parameters?.[0] === 'callback'
    return {
      ...command,
      value: value && recorded(value),
      list: list && recorded(callsUser ? withoutRule : list),
      key: key && recorded(key),
    }
  })
  compile(
    {
      ...validateOperation,
      value: recorded(validateOperation.value),
      node: recorded(validateOperation.node),
      table: recording,
      groups,
      root,
      path: [],
    },
    root,
  )

  const probe: Probe = ({ path }, node) => {
    const issues: Issue[] = []
    // The tag that a branch does not name has no step of its own, and takes any value.
    const step = steps.get(path.join('\0')) ?? ((value) => value)
    const output = step(node, { node, issues })
    return issues.length ? undefined : { output }
  }
  probe.has = ({ path }) => steps.has(path.join('\0'))
  return probe
}
