import { findCommand, isCommand } from '../../core/compile.js'
import { hasPaths } from '../../core/interpolate.js'
import type { Command } from '../../core/protocol.js'
import { read } from '../../core/values/access.js'
import { excerpt } from '../../core/values/excerpt.js'
import { isList, isMap } from '../../core/values/guards.js'
import { kindOf } from '../../core/values/kind-of.js'
import { clone } from '../../data/clone.js'
import { bodyOf, commandAt, partAt, partsFrom, targetOf, type Part } from '../probe.js'
import { ANNOTATIONS, defined } from '../schema.js'
import { jsonSchemaCommands } from '../table.js'
import {
  asJson,
  isConverter,
  oneOfValues,
  schemaBeforeConversion,
  schemaOfArgumentCheck,
  schemaOfConversion,
  schemaOfValueCheck,
} from './checks.js'
import { exportChoice } from './choices.js'
import { annotated, both, either } from './combine.js'
import { alters, exportFields, exportItems, exportMapRule, exportTuple } from './containers.js'
import type { Exported, Exporter, MappedCommand } from './exporter.js'
import { exportOperator } from './query.js'

/** The schema of `second` working on the result of `first`. */
const inSequence = (exporter: Exporter, part: Part, first: Exported, second: Exported): Exported => {
  const changes = second.changes || first.changes
  if (exporter.io === 'output')
    return { schema: second.changes ? second.schema : both(first.schema, second.schema), changes }
  const onlyCounts =
    first.changes === 'items' &&
    Object.keys(second.schema).every((keyword) => /^(type|(min|max)[LIP].*)$/.test(keyword))
  const isHidden = first.changes && !onlyCounts && Object.keys(second.schema).length > 0
  return {
    schema: both(
      first.schema,
      isHidden ? exporter.giveUp(part, 'the input for a check of a changed value') : second.schema,
    ),
    changes,
  }
}

/** A command that is a single step: a check, a converter or a plugin. `argument` is its first argument, if it has one. */
const exportStep = (exporter: Exporter, command: Command, part: Part, args: unknown[], argument?: Part): Exported => {
  const { name, jsonSchema } = command as MappedCommand
  const { io, target } = exporter
  if (!jsonSchemaCommands.includes(command as never)) {
    return {
      schema:
        clone(typeof jsonSchema === 'function' ? jsonSchema(args, { io, target }) : jsonSchema) ??
        exporter.giveUp(part, name),
    }
  }
  const changes = isConverter(name)
  const schema = changes
    ? (io === 'input' ? schemaBeforeConversion : schemaOfConversion)(name)
    : argument
      ? (exportOperator(exporter, name, argument) ?? schemaOfArgumentCheck(name, argument.spec))
      : schemaOfValueCheck(name)
  return { schema: schema ?? exporter.giveUp(part, name), changes }
}

/** Applies a command with one argument to what comes before it: its inner spec, or the rest of its map. */
const applyCommand = (
  exporter: Exporter,
  before: Exported,
  command: Command,
  argument: Part,
  args: unknown[],
): Exported => {
  const rule = exportMapRule(exporter, command.name, argument)
  if (!rule) return inSequence(exporter, argument, before, exportStep(exporter, command, argument, args, argument))
  return exporter.io === 'output' && before.changes ? before : { ...before, schema: both(before.schema, rule) }
}

/** The commands around one spec that describe the same value. */
const exportWrapper = (exporter: Exporter, name: string, part: Part): Exported | undefined => {
  const list = part.spec as unknown[]
  if (!/^\$(OPTIONAL|NULLABLE|REQUIRED|ONLY|MESSAGE|DOC|DEFAULT|OMIT|CATCH|COERCE)$/.test(name)) return
  const isInput = exporter.io === 'input'
  if (name === '$CATCH' && isInput) return { schema: {}, changes: true }
  if (name === '$COERCE' && isInput) return { schema: exporter.giveUp(part, 'the input of $COERCE'), changes: true }

  const inner = exporter.part(partAt(part, list.length - 1))
  if (name === '$CATCH')
    return {
      schema: either([inner.schema, oneOfValues([list[1]]) ?? exporter.giveUp(part, 'this fallback')]),
      changes: true,
    }
  if (name === '$OMIT' && !isInput) return { schema: {}, changes: true }
  if (name === '$OMIT' || name === '$COERCE') return { ...inner, changes: true }
  const notes =
    name === '$DOC'
      ? Object.fromEntries(ANNOTATIONS.map((note) => [note, asJson(read(list[1], note))]))
      : name === '$DEFAULT' && isInput
        ? { default: asJson(list[1]) }
        : {}
  return { ...inner, schema: annotated(inner.schema, defined(notes)) }
}

/** A step that fills in for a missing value or null gives what the steps before it did not. */
const exportPipeStep = (exporter: Exporter, part: Part): Exported => {
  const exported = exporter.part(part)
  return exporter.io === 'output' && alters(exporter, part, exported) ? { ...exported, changes: true } : exported
}

const exportList = (exporter: Exporter, command: Command, part: Part, args: unknown[]): Exported => {
  const { name } = command
  if (name === '$DEFS') return exporter.part(bodyOf(part))
  if (name === '$REF') return exporter.reference(targetOf(part, exporter.root))
  if (name === '$EXACT') return { schema: oneOfValues(args) ?? exporter.giveUp(part, 'these values') }
  if (name === '$CHILD') return exportItems(exporter, [], partAt(part, 1))
  if (name === '$ITEMS') return exportItems(exporter, partsFrom(partAt(part, 1), 0), partAt(part, 2))
  if (name === '$IF' || name === '$BYKEY') return { schema: exporter.giveUp(part, name) }
  if (name === '$PIPE')
    return partsFrom(part, 1)
      .map((step) => exportPipeStep(exporter, step))
      .reduce((first, second) => inSequence(exporter, part, first, second))

  const known = exportWrapper(exporter, name, part) ?? exportChoice(exporter, name, part)
  if (known) return known
  // Only compiling can tell whether a plugin's last argument is a spec.
  const innerIndex = args.length
  const hasInner = args.length > 1 && exporter.probe.has(partAt(part, innerIndex))
  return applyCommand(
    exporter,
    hasInner ? exporter.part(partAt(part, innerIndex)) : { schema: {} },
    command,
    partAt(part, 1),
    args,
  )
}

const exportLiteral = (exporter: Exporter, part: Part): Exported => {
  const { spec } = part
  if (asJson(spec) === undefined || hasPaths(spec)) return { schema: exporter.giveUp(part, excerpt(spec)) }
  return {
    schema: { type: kindOf(spec).replace('decimal', 'number'), ...(exporter.io === 'input' && { default: spec }) },
  }
}

/** The schema of a part, right for every value but null. */
export const exportPart = (exporter: Exporter, part: Part): Exported => {
  const { spec } = part
  const [command, args] = commandAt(part, exporter.table) ?? []
  if (command) return args ? exportList(exporter, command, part, args) : exportStep(exporter, command, part, [])
  if (isList(spec)) return exportTuple(exporter, part)
  if (!isMap(spec)) return exportLiteral(exporter, part)
  return Object.keys(spec)
    .filter((key) => isCommand(key) && !/^`\$(CHILD|OPEN)`$/.test(key))
    .reduce(
      (before, key) =>
        applyCommand(exporter, before, findCommand({ ...part, table: exporter.table }, key), partAt(part, key), [
          spec[key],
        ]),
      exportFields(exporter, part),
    )
}
