import { tableAndOptions } from '../core/prepare.js'
import type { FactoryOptions, OperationName, Options, Table } from '../core/protocol.js'
import { isProduction, mayWarn } from '../describe/warnings.js'
import { explain } from './lint/explain.js'
import type { Finding } from './lint/finding.js'
import { inspectSpec } from './lint/lint.js'
import { builtInsOf } from './lint/tables.js'

type Factory = (spec: unknown, second?: Table | FactoryOptions, third?: FactoryOptions) => unknown

/** The warnings so far. A server that compiles specs without end must not fill it without end. */
const warned = new Set<string>()
const MAX_WARNINGS = 1000

const warn = ({ path, message }: Finding, isNested: boolean): void => {
  const warning = `structlet: at ${path.join('.') || '<root>'}: ${message}`
  // A nested validator has had its own warnings.
  if (isNested || warned.has(warning) || warned.size >= MAX_WARNINGS) return
  warned.add(warning)
  console.warn(warning)
}

const warnAbout = (spec: unknown, op: OperationName, commands: Table, options?: FactoryOptions): void => {
  try {
    inspectSpec(spec, { meta: options?.meta, groups: options?.groups, op, commands }, warn)
  } catch {
    // The spec has compiled, so trouble in the linter, such as a full stack, must not stop the program.
  }
}

/** A function that compiles a spec, with warnings and fuller errors. */
/* @__NO_SIDE_EFFECTS__ */
export const withWarnings = <Given>(op: OperationName, factory: Given): Given =>
  ((spec, second, third) => {
    const [table, options] = tableAndOptions(second, third)
    // Every command is loaded here anyway, so a built function can be nested whatever it names.
    const make = (): unknown => (factory as Factory)(spec, table, { ...options, builtIns: builtInsOf(op) } as Options)
    if (isProduction()) return make()
    try {
      const compiled = make()
      if (options?.warn !== false && mayWarn()) warnAbout(spec, op, table, options)
      return compiled
    } catch (error) {
      throw explain(error, op, spec, table)
    }
  }) satisfies Factory as Given

/** A one-call form with fuller errors. */
/* @__NO_SIDE_EFFECTS__ */
export const withAdvice = <Given>(op: OperationName, call: Given): Given =>
  ((data: unknown, spec: unknown, options?: { commands?: Table }) => {
    try {
      return (call as (...args: unknown[]) => unknown)(data, spec, options)
    } catch (error) {
      throw isProduction() ? error : explain(error, op, spec, options?.commands ?? [])
    }
  }) as Given
