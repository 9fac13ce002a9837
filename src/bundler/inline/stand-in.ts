import { isAnyCommand } from '../../core/compile.js'
import type { OperationName, Table } from '../../core/protocol.js'
import { excerpt } from '../../core/values/excerpt.js'
import { isContainer, isList } from '../../core/values/guards.js'
import type { FullDescription } from '../../describe/built-in.js'
import { parameterAt } from '../../describe/layout.js'
import { keyedIn, nameIn } from '../../describe/spelling.js'
import { Unwritable } from '../../generate/module-linker.js'
import { commandIn, describeAny, describeHead } from '../../tools/lint/tables.js'

/** What the build knows of a value that only the application has. */
export interface Absent {
  /** Why it is not known. A function that is written out has no such reason: all that matters is that it is one. */
  reason?: string
  /** It is surely no validator, transformer or matcher, and holds none. */
  holdsNoSpec?: boolean
}

/** A function in place of that value. It can be a rule, a fallback, a class or another library's schema, and is never run. */
export const standInFor = (text: string, absent: Absent): unknown => {
  function standIn(): never {
    throw new Unwritable(`${excerpt(text)} would have to run`)
  }
  return Object.assign(
    standIn,
    { '~absent': absent, toString: () => text },
    absent.reason && { '~standard': { validate: standIn } },
  )
}

export const absenceOf = (value: unknown): Absent | undefined =>
  typeof value === 'function' ? (value as { '~absent'?: Absent })['~absent'] : undefined

export const isUnknown = (value: unknown): boolean => !!absenceOf(value)?.reason

/** A value that is not known, and whether it stands where a spec does. */
export interface Gap {
  reason: string
  maybeSpec: boolean
}

/** Every value in plain data that is not known. */
export const gapsIn = (value: unknown): Gap[] => {
  const reason = absenceOf(value)?.reason
  if (reason) return [{ reason, maybeSpec: false }]
  return isContainer(value) && !isAnyCommand(value) ? Object.values(value).flatMap(gapsIn) : []
}

/** The gaps in a spec that keep it from being built. A rule, a fallback or a class can be handed over as it is. */
export const gapsInSpec = (spec: unknown, op: OperationName, table: Table): Gap[] => {
  const { reason, holdsNoSpec } = absenceOf(spec) ?? {}
  if (reason) return [{ reason, maybeSpec: !holdsNoSpec }]
  if (!isContainer(spec) || isAnyCommand(spec)) return []
  const site = { op, table }
  const inArgument = (argument: unknown, description: FullDescription | undefined, index: number): Gap[] => {
    const kind =
      description?.pathTo === 'source' ? 'spec' : description ? (parameterAt(description, index) ?? 'value') : 'spec'
    if (/^(callback|fallback|class)$/.test(kind) && isUnknown(argument)) return []
    return /^(spec|quer|definitions)/.test(kind) ? gapsInSpec(argument, op, table) : gapsIn(argument)
  }
  if (isList(spec)) return spec.flatMap((item, index) => inArgument(item, describeHead(site, spec), index))
  return Object.entries(spec).flatMap(([key, value]) => {
    const command = keyedIn(spec).find((each) => nameIn(each) === key) ?? commandIn(site, key)
    return inArgument(value, command && describeAny(command), 1)
  })
}
