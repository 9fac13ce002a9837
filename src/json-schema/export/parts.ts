import { hasPaths } from '../../core/interpolate.js'
import type { Command } from '../../core/protocol.js'
import { excerpt } from '../../core/values/excerpt.js'
import { isList, isMap } from '../../core/values/guards.js'
import { kindOf } from '../../core/values/kind-of.js'
import { equal } from '../../data/values/equal.js'
import { isBuiltIn } from '../../describe/built-in.js'
import { both } from '../../describe/combine.js'
import { inSequence, type Exported, type Exporter } from '../../describe/exporter.js'
import { asJson } from '../../describe/keywords.js'
import { endsWithInnerSpec } from '../../describe/layout.js'
import { readMap } from '../../describe/map-parts.js'
import { commandAt, partAt, type Part } from '../../describe/part.js'
import { exportFields, exportTuple } from './containers.js'
import { schemaOf, type ExportSession } from './session.js'

const SAMPLES = [' aB ', '1', 1, 1.5, true, [], {}]

/** Of a plugin that states only its schema, trying it is all that can tell whether it converts. */
const changesSamples = ({ probe }: Exporter, part: Part): boolean =>
  SAMPLES.some((value) => {
    try {
      return !equal((probe(part, value) ?? { output: value }).output, value)
    } catch {
      return false
    }
  })

/** A command that is a single step: a check or a converter. `whole` is the part that it heads. */
const exportStep = (
  session: ExportSession,
  command: Command,
  whole: Part,
  args: unknown[],
  argument?: Part,
): Exported => {
  const description = session.describe(command)
  const stated = schemaOf(session, command, args, argument)
  const schema = stated ?? session.giveUp(argument ?? whole, command.name)
  if (!description) return { schema, changes: !stated || changesSamples(session, whole) }
  const { role, changesOnly, takes, isType, parameters } = description
  if (role === 'converter') return { schema, changes: changesOnly ?? true }
  return { schema, isFormat: isBuiltIn(description) && takes === 'string' && !isType && !parameters }
}

/** Applies a command with arguments to what comes before it: its inner spec, or the rest of its map. */
const applyCommand = (
  session: ExportSession,
  before: Exported,
  command: Command,
  whole: Part,
  argument: Part,
  args: unknown[],
): Exported => {
  const step = exportStep(session, command, whole, args, argument)
  if (session.describe(command)?.role !== 'rule') return inSequence(session, argument, before, step)
  return session.io === 'output' && before.changes ? before : { ...before, schema: both(before.schema, step.schema) }
}

const exportList = (session: ExportSession, command: Command, part: Part, args: unknown[]): Exported => {
  const description = session.describe(command)
  if (description?.exportList) return description.exportList(session, part)
  if (description?.role === 'other') return { schema: session.giveUp(part, command.name), changes: true }
  if (description?.isVariadic) return exportStep(session, command, part, args)

  const last = partAt(part, args.length)
  // Without a description, only compiling can tell whether the last argument is a spec.
  const hasInner = description
    ? endsWithInnerSpec(description, part.spec as unknown[])
    : args.length > 1 && session.probe.has(last)
  const inner = hasInner ? session.part(last) : { schema: {} }
  if (description?.role === 'wrapper' || description?.role === 'context')
    return { ...inner, schema: both(inner.schema, schemaOf(session, command, args) ?? {}) }
  return applyCommand(session, inner, command, part, partAt(part, 1), args)
}

const exportLiteral = (exporter: Exporter, part: Part): Exported => {
  const { spec } = part
  if (asJson(spec) === undefined || hasPaths(spec)) return { schema: exporter.giveUp(part, excerpt(spec)) }
  return {
    schema: { type: kindOf(spec).replace('decimal', 'number'), ...(exporter.io === 'input' && { default: spec }) },
  }
}

/** The schema of a part, right for every value but null. */
export const exportPart = (session: ExportSession, part: Part): Exported => {
  const { spec } = part
  const [command, args] = commandAt(part, session.table) ?? []
  if (command) return args ? exportList(session, command, part, args) : exportStep(session, command, part, [])
  if (isList(spec)) return exportTuple(session, part)
  if (!isMap(spec)) return exportLiteral(session, part)
  const map = readMap(part, session.table, session.describe)
  return map.checks.reduce(
    (before, [check, argument]) => applyCommand(session, before, check, part, argument, [argument.spec]),
    exportFields(session, part, map),
  )
}
