import { toJSON } from '../core/compile.js'
import type { Command, Facts, Scope, Site, Step } from '../core/protocol.js'
import { report } from '../core/report.js'
import { enter } from '../core/scope.js'
import { isList } from '../core/values/guards.js'
import { argumentCommand } from './converter.js'

export type ListStep = (items: unknown[], scope: Scope) => unknown

/** A missing or null source counts as empty. Anything else that is no list is an issue. */
const overList =
  (step: ListStep): Step =>
  (value, scope) => {
    const items = value ?? []
    return isList(items) ? step(items, scope) : report(value, scope, { expected: 'list' })
  }

/* @__NO_SIDE_EFFECTS__ */
export const listCommand = <Name extends string>(name: Name, step: ListStep): Command<Name> => ({
  name,
  toJSON,
  value: (site) => site.op === 'transform' && overList(step),
})

/** A list command of the form `[name, argument, spec?]`. `prepare` gives nothing for a wrong argument. */
/* @__NO_SIDE_EFFECTS__ */
export const argumentListCommand = <Name extends string>(
  name: Name,
  prepare: (argument: unknown, site: Site) => ListStep | false | undefined,
): Command<Name> =>
  argumentCommand(name, (argument, site) => {
    const step = prepare(argument, site)
    return step && overList(step)
  })

/** Records an issue with one item of the list at a step's position. */
export const reportItem = (items: unknown[], index: number, scope: Scope, facts: Facts): unknown =>
  report(items[index], { ...enter(items, scope), key: index }, facts)
