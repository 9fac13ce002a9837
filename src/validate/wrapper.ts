import { hasArguments } from '../core/arguments.js'
import { toJSON } from '../core/compile.js'
import type { Command, Compiled, Site, Step } from '../core/protocol.js'
import { clone } from '../data/clone.js'

/** What a wrapper makes of the step of its spec. */
export type Wrap = (step: Step, site: Site, argument: unknown) => Compiled

/**
 * A command of the form `[name, ...arguments, spec]`. `wrap` gives nothing for a wrong argument.
 * `inside` is what it changes about the site of its spec.
 */
/* @__NO_SIDE_EFFECTS__ */
export const wrapper = <Name extends string>(
  name: Name,
  argumentCount: 0 | 1,
  wrap: Wrap,
  inside: Partial<Site> = { mayEnd: true },
): Command<Name> => ({
  name,
  toJSON,
  list: (site, list) => {
    const index = argumentCount + 1
    return (
      site.op === 'validate' &&
      hasArguments(list, index) &&
      wrap(site.compile({ ...site, ...inside }, list[index], index), site, list[1])
    )
  },
})

/** A fresh copy of a literal, or what a function returns. */
export const supplier = (source: unknown): (() => unknown) =>
  typeof source === 'function' ? () => source() : () => clone(source)
