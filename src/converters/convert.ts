import { compileInner, hasArguments } from '../core/arguments.js'
import { noteBlank } from '../core/blank.js'
import { chain } from '../core/chain.js'
import { toJSON } from '../core/compile.js'
import { defineCommand } from '../core/define-command.js'
import type { Command, Facts, Step, WithArguments } from '../core/protocol.js'
import { report } from '../core/report.js'
import { excerpt } from '../core/values/excerpt.js'

export class Refusal {
  declare readonly facts: Facts
  constructor(facts: Facts) {
    this.facts = facts
  }
}

/**
 * What a converter returns for a value that it cannot take. The code is the command's name, unless given.
 *
 * @example validator('`$NO`', [convert('$NO', () => refuse('something else'))])(1).issues[0].message // => 'Expected something else, but found integer: 1.'
 */
export const refuse = (expected: string, code?: string): Refusal =>
  new Refusal(code ? { expected, code } : { expected })

/** Refuses text that is not of the type, and says how one is written. */
export const wrongForm = (expected: string, hint: string): Refusal => new Refusal({ code: 'type', expected, hint })

export type Conversion = (value: unknown) => unknown

/** Missing stays missing, null stays null, and a refusal becomes an issue. */
const conversionStep =
  (conversion: Conversion, facts: Facts): Step =>
  (value, scope) => {
    const result = value == null ? value : conversion(value)
    return result instanceof Refusal ? report(value, scope, { ...facts, ...result.facts }) : noteBlank(result, scope)
  }

/* @__NO_SIDE_EFFECTS__ */
export const valueConverter = <Name extends string>(name: Name, conversion: Conversion): Command<Name> => ({
  name,
  toJSON,
  value: (site) => site.op !== 'select' && conversionStep(conversion, { code: name }),
})

/** A converter of the form `[name, ...arguments, spec?]`. `prepare` gives nothing for wrong arguments. */
/* @__NO_SIDE_EFFECTS__ */
export const argumentConverter = <Name extends string>(
  name: Name,
  count: number,
  prepare: (...args: unknown[]) => Conversion | false | undefined,
): Command<Name> => ({
  name,
  toJSON,
  list: (site, list) => {
    const conversion =
      site.op !== 'select' && hasArguments(list, count, count + 1) && prepare(...list.slice(1, count + 1))
    return (
      conversion &&
      chain(compileInner(site, list, count + 1), conversionStep(conversion, { code: name, argument: list[1] }))
    )
  },
})

/**
 * Makes a command that changes a value, for transform and validate. It never sees a missing value or null.
 * With the names of `parameters`, it is written as a list, and gets those arguments after the value.
 *
 * @example transformer(['`$TIMES`', 3], [convert('$TIMES', (value, factor) => value * factor, ['factor'])])(2) // => 6
 */
export function convert<Name extends string, Output, Input = unknown>(
  name: Name,
  conversion: (value: Input) => Output,
): Command<Name, Exclude<Output, Refusal>, Input, true>
export function convert<Name extends string, Output, Input = unknown, Args extends unknown[] = unknown[]>(
  name: Name,
  conversion: (value: Input, ...args: Args) => Output,
  parameters: readonly string[],
): WithArguments<Command<Name, Exclude<Output, Refusal>, Input, true>>
/* @__NO_SIDE_EFFECTS__ */
export function convert(
  name: string,
  conversion: (...args: unknown[]) => unknown,
  parameters?: readonly string[],
): Command {
  // Bad data never makes a validator throw, so an exception is a refusal too.
  const bind =
    (...args: unknown[]): Conversion =>
    (value) => {
      try {
        return conversion(value, ...args)
      } catch (cause) {
        const reason = excerpt((cause as Error | undefined)?.message ?? cause)
        return new Refusal({ code: 'convert', cause, message: (place) => `${name} failed at ${place}: ${reason}` })
      }
    }
  if (!parameters) {
    const command = valueConverter(name, bind())
    return { ...command, '~forms': command, '~description': { role: 'converter' } }
  }
  const usage = `[${name}, ${parameters.join(', ')}, spec?]`
  const { list } = argumentConverter(name, parameters.length, bind)
  const command = defineCommand(name, { operations: ['transform', 'validate'], usage, list })
  return {
    ...command,
    '~forms': command,
    '~description': { role: 'converter', parameters: [...parameters.map(() => 'value' as const), 'spec'], usage },
  }
}
