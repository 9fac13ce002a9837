import { compileInner, hasArguments } from '../core/arguments.js'
import { chain } from '../core/chain.js'
import { toJSON } from '../core/compile.js'
import type { Command, Compiled, Site } from '../core/protocol.js'

/** A transform's command of the form `[name, argument, spec?]`. `prepare` gives nothing for a wrong argument. */
/* @__NO_SIDE_EFFECTS__ */
export const argumentCommand = <Name extends string>(
  name: Name,
  prepare: (argument: unknown, site: Site) => Compiled,
): Command<Name> => ({
  name,
  toJSON,
  list: (site, list) => {
    const step = site.op === 'transform' && hasArguments(list, 1, 2) && prepare(list[1], site)
    return step && chain(compileInner(site, list, 2), step)
  },
})
