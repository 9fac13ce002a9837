import { isCommand } from '../../core/compile.js'
import { isContainer, isMap } from '../../core/values/guards.js'
import { matcher } from '../../select/matcher.js'
import { commandAt, partAt, partsFrom, type Part } from '../probe.js'
import type { JsonSchema } from '../schema.js'
import { oneOfValues, schemaOfArgumentCheck, schemaOfValueCheck } from './checks.js'
import { both, either } from './combine.js'
import { exactly, type Exporter } from './exporter.js'

const hasCommand = (query: unknown): boolean =>
  isCommand(query) || (isContainer(query) && Object.entries(query).flat().some(hasCommand))

/** The schema of an operator whose argument is a query or a list of them. `part` is that argument. */
export const exportOperator = (exporter: Exporter, name: string, part: Part): JsonSchema | undefined => {
  const terms = (): JsonSchema[] => partsFrom(part, 0).map((term) => exportQuery(exporter, term))
  if (name === '$AND') return terms().reduce(both, {})
  if (name === '$OR') return either(terms())
  if (name === '$NOR' || name === '$NOT')
    return exactly(exporter, () => ({ not: name === '$NOR' ? either(terms()) : exportQuery(exporter, part) }))
  if (name === '$SOME' || name === '$EVERY')
    return { type: 'array', [name === '$SOME' ? 'contains' : 'items']: exportQuery(exporter, part) }
}

const exportCheck = (exporter: Exporter, name: string, argument: Part): JsonSchema =>
  // In a query, `$LIKE` also reads numbers as text.
  exportOperator(exporter, name, argument) ??
  (name === '$LIKE' ? undefined : schemaOfArgumentCheck(name, argument.spec)) ??
  exporter.giveUp(argument, `${name} in a query`)

const exportQuery = (exporter: Exporter, part: Part): JsonSchema => {
  const { spec } = part
  const [command, args] = commandAt(part, exporter.table) ?? []
  if (command && !args) return schemaOfValueCheck(command.name) ?? exporter.giveUp(part, command.name)
  if (command?.name === '$EXACT') return oneOfValues(args!) ?? exporter.giveUp(part, 'this value')
  if (command)
    return both(
      args!.length > 1 ? exportQuery(exporter, partAt(part, 2)) : {},
      exportCheck(exporter, command.name, partAt(part, 1)),
    )
  if (!isMap(spec)) return (hasCommand(spec) ? undefined : oneOfValues([spec])) ?? exporter.giveUp(part, 'this value')

  const keys = Object.keys(spec)
  const names = keys.filter((key) => !isCommand(key))
  const required = names.filter((name) => !matcher(spec[name], exporter.table)(undefined))
  const properties = Object.fromEntries(names.map((name) => [name, exportQuery(exporter, partAt(part, name))]))
  return keys
    .filter(isCommand)
    .map((key) => exportCheck(exporter, key.slice(1, -1), partAt(part, key)))
    .reduce(
      both,
      names.length || !keys.length ? { type: 'object', properties, ...(required.length && { required }) } : {},
    )
}
