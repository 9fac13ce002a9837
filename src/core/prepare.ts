import { compile } from './compile.js'
import { nestableOf } from './nestable.js'
import type { Nestable, Operation, Options, Site, Step, Table } from './protocol.js'
import { isList } from './values/guards.js'

/** The table may be left out: a second argument that is no list is the options. */
export const tableAndOptions = <Given>(second?: Table | Given, third?: Given): [Table, Given | undefined] =>
  isList(second) ? [second as Table, third] : [[], (second as Given) ?? third]

/** Compiles a whole spec. */
export const prepare = (
  operation: Operation & Partial<Site>,
  spec: unknown,
  table: Table,
  options?: Options,
): { step: Step; nestable: Nestable } => {
  const settings = { ...options, table }
  let whole = spec
  const step = compile({ ...settings, ...operation, path: [], onRootPath: (keeper) => (whole = [keeper, spec]) }, spec)
  return { step, nestable: nestableOf(operation.op, whole, settings) }
}
