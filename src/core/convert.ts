import { compileInner, hasArguments } from './arguments.js'
import { chain } from './chain.js'
import { defineCommand } from './define-command.js'
import type { Command, Facts, Step, WithArguments } from './protocol.js'
import { report } from './report.js'
import { excerpt } from './values/excerpt.js'

export class Refusal {
  constructor(readonly facts: Facts) {}
}

/**
 * What a converter returns for a value that it cannot take. The code is the command's name, unless given.
 *
 * @example validator('`$NO`', [convert('$NO', () => refuse('something else'))])(1).issues[0].message // => 'Expected something else, but found integer: 1.'
 */
export const refuse = (expected: string, code?: string): Refusal =>
  new Refusal(code ? { expected, code } : { expected })

export type Conversion = (value: unknown) => unknown

/** Missing stays missing and null stays null. A refusal or an exception becomes an issue. */
export const conversionStep =
  (name: string, conversion: Conversion, facts?: Facts): Step =>
  (value, scope) => {
    if (value == null) return value
    let result
    try {
      result = conversion(value)
    } catch (cause) {
      const reason = excerpt((cause as Error | undefined)?.message ?? cause)
      result = new Refusal({ code: 'convert', cause, message: (place) => `${name} failed at ${place}: ${reason}` })
    }
    return result instanceof Refusal ? report(value, scope, { code: name, ...facts, ...result.facts }) : result
  }

/* @__NO_SIDE_EFFECTS__ */
export const valueConverter = <Name extends string>(name: Name, conversion: Conversion): Command<Name> =>
  defineCommand(name, { operations: ['transform', 'validate'], value: () => conversionStep(name, conversion) })

/** A converter of the form `[name, ...parameters, spec?]`. `prepare` gives nothing for wrong arguments. */
/* @__NO_SIDE_EFFECTS__ */
export const argumentConverter = <Name extends string>(
  name: Name,
  parameters: readonly string[],
  prepare: (...args: unknown[]) => Conversion | false | undefined,
): Command<Name> =>
  defineCommand(name, {
    operations: ['transform', 'validate'],
    usage: `[${name}, ${parameters.join(', ')}, spec?]`,
    list: (site, list) => {
      const count = parameters.length
      const conversion = hasArguments(list, count, count + 1) && prepare(...list.slice(1, count + 1))
      return (
        conversion &&
        chain(compileInner(site, list, count + 1), conversionStep(name, conversion, { argument: list[1] }))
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
  return parameters
    ? argumentConverter(
        name,
        parameters,
        (...args) =>
          (value) =>
            conversion(value, ...args),
      )
    : valueConverter(name, conversion)
}
