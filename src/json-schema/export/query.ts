import { isCommand } from '../../core/compile.js'
import type { JsonSchema } from '../../core/description.js'
import type { Command } from '../../core/protocol.js'
import { isContainer, isMap } from '../../core/values/guards.js'
import { both } from '../../describe/combine.js'
import { oneOfValues } from '../../describe/keywords.js'
import { readMap } from '../../describe/map-parts.js'
import { commandAt, partAt, type Part } from '../../describe/part.js'
import { matcher } from '../../select/matcher.js'
import { schemaOf, type ExportSession } from './session.js'

const hasCommand = (query: unknown): boolean =>
  isCommand(query) || (isContainer(query) && Object.entries(query).flat().some(hasCommand))

const exportCheck = (session: ExportSession, command: Command, part: Part, args: unknown[]): JsonSchema =>
  (session.describe(command)?.differsInQuery ? undefined : schemaOf(session, command, args, part)) ??
  session.giveUp(part, `${command.name} in a query`)

export const exportQuery = (exporter: ExportSession, part: Part): JsonSchema => {
  const { spec } = part
  const [command, args] = commandAt(part, exporter.table) ?? []
  if (command) {
    if (!args || exporter.describe(command)?.isVariadic) return exportCheck(exporter, command, part, args ?? [])
    const inner = args.length > 1 ? exportQuery(exporter, partAt(part, 2)) : {}
    return both(inner, exportCheck(exporter, command, partAt(part, 1), args))
  }
  if (!isMap(spec)) return (hasCommand(spec) ? undefined : oneOfValues([spec])) ?? exporter.giveUp(part, 'this value')

  const { names, checks, isContainer } = readMap(part, exporter.table, exporter.describe)
  const required = names.filter((name) => !matcher(spec[name], exporter.table)(undefined))
  const properties = Object.fromEntries(names.map((name) => [name, exportQuery(exporter, partAt(part, name))]))
  return checks
    .map(([check, argument]) => exportCheck(exporter, check, argument, [argument.spec]))
    .reduce(both, isContainer ? { type: 'object', properties, ...(required.length && { required }) } : {})
}
