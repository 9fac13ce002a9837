import { selectOperation } from '../../checks/query.js'
import { compile } from '../../core/compile.js'
import type { Command, Compiled, Key, Operation, Site, Step } from '../../core/protocol.js'
import { isList, isString } from '../../core/values/guards.js'
import { isBuiltIn } from '../../describe/built-in.js'
import { parameterAt } from '../../describe/layout.js'
import { nameIn } from '../../describe/spelling.js'
import { lintUse } from './command-rules.js'
import type { Finding, Use } from './finding.js'
import { foreignSchema, lintKey, lintLiteral, lintPlainList, pathsIn } from './literal-rules.js'
import type { Lookups } from './lookups.js'
import { describeAny } from './tables.js'
import { watched, watchField, watchPath, watchUse } from './watchers.js'

export interface Inspection {
  note(site: Site, finding: Finding): void
  /** With sample data. Without, no plugin is called. */
  lookups?: Lookups
}

const keep: Step = (value) => value

/** An operation that compiles as the given one does, and shows every literal, container and command to the rules. The engine itself then tells what is a spec and what is an argument. */
export const inspecting = (operation: Operation, { note, lookups }: Inspection): Operation & Pick<Site, 'adapt'> => {
  const seenQueries = new Set<string>()
  const noteAt = (site: Site, message: string | undefined, ...keys: Key[]): void => {
    if (message) note(site, { path: [...site.path, ...keys], message })
  }

  const inspectPlainParts = (plain: Operation): Operation => ({
    ...plain,
    value: (site, spec) => {
      const mistake = lintLiteral(site, spec)
      noteAt(site, mistake)
      const paths = lookups && !mistake && isString(spec) && site.op !== 'select' ? pathsIn(spec) : []
      return watched(
        plain.value(site, spec),
        paths.map((path) => watchPath(lookups!, site, site.path, path)),
      ) as Step
    },
    node: (site, spec, keys) => {
      const foreign = foreignSchema(spec)
      noteAt(site, foreign ?? (isList(spec) ? lintPlainList(site, spec) : undefined))
      if (foreign) return keep
      const fields = isList(spec) ? [] : keys
      for (const key of fields) noteAt(site, lintKey(site, key), key)
      const asked = lookups && site.op === 'select' ? fields.filter((key) => !key.includes('.')) : []
      return watched(
        plain.node(site, spec, keys),
        asked.map((key) => watchField(lookups!, [...site.path, key], key)),
      )
    },
  })

  /** A command compiles its queries with the plain operation, which shows nothing to the rules. */
  const inspectQuery = (site: Site, query: unknown, path: Key[]): void => {
    if (seenQueries.has(JSON.stringify(path))) return
    seenQueries.add(JSON.stringify(path))
    compile({ ...site, ...inspectPlainParts(selectOperation), path }, query)
  }

  const inspectUse = (use: Use, compileIt: () => Compiled): Compiled => {
    const { site, description, args, placeOf } = use
    for (const finding of lintUse(use)) note(site, finding)
    const isCalled = lookups || isBuiltIn(description)
    const step = isCalled ? compileIt() : keep
    args.forEach((argument, index) => {
      const kind = description && parameterAt(description, index + 1)
      if (kind === 'query') inspectQuery(site, argument, placeOf(index))
      if (kind === 'queries' && isList(argument))
        argument.forEach((query, at) => inspectQuery(site, query, [...placeOf(index), at]))
      if (kind === 'spec' && !isCalled) compile({ ...site, path: placeOf(index) }, argument)
    })
    return watched(step, lookups ? watchUse(lookups, use) : [])
  }

  const adapt = (command: Command): Command => {
    const { value, list, key } = command
    const description = describeAny(command)
    return {
      ...command,
      value: value && (lookups || isBuiltIn(description) ? value : () => keep),
      list:
        list &&
        ((site, items) =>
          inspectUse(
            { site, command, description, args: items.slice(1), placeOf: (index) => [...site.path, index + 1] },
            () => command.list!(site, items),
          )),
      key:
        key &&
        ((site, argument, inner) =>
          inspectUse(
            { site, command, description, args: [argument], placeOf: () => [...site.path, nameIn(command)!] },
            () => command.key!(site, argument, inner),
          )),
    }
  }

  return { ...inspectPlainParts(operation), adapt }
}
