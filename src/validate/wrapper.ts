import { hasArguments } from '../core/arguments.js'
import { compile } from '../core/compile.js'
import { clone } from '../core/data/clone.js'
import { defineCommand } from '../core/define-command.js'
import type { Command, Compiled, Site, Step } from '../core/protocol.js'

/** A command of the form `[name, ...parameters, spec]`. `wrap` gives nothing for wrong arguments. */
/* @__NO_SIDE_EFFECTS__ */
export const wrapper = <Name extends string>(
  name: Name,
  parameters: string[],
  wrap: (step: Step, site: Site, argument: unknown) => Compiled,
  inside?: Partial<Site>,
): Command<Name> =>
  defineCommand(name, {
    operations: ['validate'],
    usage: `[${[name, ...parameters, 'spec'].join(', ')}]`,
    list: (site, list) => {
      const index = parameters.length + 1
      return hasArguments(list, index) && wrap(compile({ ...site, ...inside }, list[index], index), site, list[1])
    },
  })

/** A fresh copy of a literal, or what a function returns. */
export const supplier = (source: unknown): (() => unknown) =>
  typeof source === 'function' ? () => source() : () => clone(source)
