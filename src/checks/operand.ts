import type { Command, Compiled, Site, Step } from '../core/protocol.js'
import type { PlainMap } from '../core/values/guards.js'

/** How a value must stand to another. */
export interface Relation {
  holds(value: unknown, other: unknown): boolean
  /** It has a meaning only between two values of one type. */
  isOrder?: boolean
}

/** What the comparisons leave to a command, so that only the bundles which use it pay for it. */
export interface FieldReader extends Command<'$FIELD'> {
  compileLookup(site: Site, path: string): Step
  /** Gives nothing for a map that is no `{ $FIELD: path }`. */
  compileComparison(site: Site, argument: PlainMap, relation: Relation): Compiled
}

export const findFieldReader = (site: Site, argument: unknown): FieldReader =>
  site.commandOf(site, '`$FIELD`', argument as object) as FieldReader

/** The path in an argument of the form `{ $FIELD: path }`. */
export const fieldPath = (argument: unknown): unknown => (argument as PlainMap | undefined)?.['`$FIELD`']

/** An argument as a message names it. */
export const operandOf = (argument: unknown): unknown =>
  fieldPath(argument) === undefined ? argument : `field ${fieldPath(argument)}`

/** An argument as an issue holds it: the same in both spellings of `$FIELD`. */
export const asFact = (argument: unknown): unknown =>
  fieldPath(argument) === undefined ? argument : { '`$FIELD`': fieldPath(argument) }
