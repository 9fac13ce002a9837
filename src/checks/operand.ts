import { findCommand } from '../core/compile.js'
import type { Command, Compiled, Site, Step } from '../core/protocol.js'
import { isString, type PlainMap } from '../core/values/guards.js'

/** How a value must stand to another. */
export interface Relation {
  holds(value: unknown, other: unknown): boolean
  /** It has a meaning only between two values of one type. */
  isOrder?: boolean
}

/** What the comparisons leave to a command, so that only the bundles which use it pay for it. */
export interface FieldReader extends Command<'$FIELD'> {
  compileComparison(site: Site, path: string, relation: Relation): Step
}

/** The path in an argument of the form `{ $FIELD: path }`. */
export const fieldPath = (argument: unknown): unknown => (argument as PlainMap | undefined)?.['`$FIELD`']

/** Compiles a comparison with another field. */
export const compareWithField = (site: Site, argument: unknown, relation: Relation): Compiled => {
  const path = fieldPath(argument)
  return (
    isString(path) &&
    Object.keys(argument as object).length < 2 &&
    (findCommand(site, '`$FIELD`') as FieldReader).compileComparison(site, path, relation)
  )
}

/** An argument as a message names it. */
export const operandOf = (argument: unknown): unknown =>
  fieldPath(argument) === undefined ? argument : `field ${fieldPath(argument)}`
