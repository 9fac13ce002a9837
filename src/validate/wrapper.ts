import { compile } from '../core/compile.js'
import { failSpec } from '../core/errors.js'
import type { Command, Compiled, Site, Step } from '../core/protocol.js'
import { clone } from '../data/clone.js'

/** A command of the form `[name, ...parameters, spec]`. `wrap` gives nothing for wrong arguments. */
/* @__NO_SIDE_EFFECTS__ */
export const wrapper = <Name extends string>(
  name: Name,
  parameters: string[],
  wrap: (step: Step, site: Site, argument: unknown) => Compiled,
  inside?: Partial<Site>,
): Command<Name> => ({
  name,
  list: (site, list) => {
    const index = parameters.length + 1
    const step =
      site.op === 'validate' && list.length === index + 1 && compile({ ...site, ...inside }, list[index], index)
    return (
      (step && wrap(step, site, list[1])) ||
      failSpec(site, `Use [${[name, ...parameters].join(', ')}, spec] in validate`)
    )
  },
})

/** A fresh copy of a literal, or what a function returns. */
export const supplier = (source: unknown): (() => unknown) =>
  typeof source === 'function' ? () => source() : () => clone(source)
