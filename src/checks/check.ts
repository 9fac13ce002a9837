import { compileInner } from '../core/arguments.js'
import { hasVanished } from '../core/blank.js'
import { toJSON } from '../core/compile.js'
import type { Command, Compiled, Facts, Scope, Site, Step, WithArguments } from '../core/protocol.js'
import { asFact } from './operand.js'

/* @__NO_SIDE_EFFECTS__ */
export const valueCheck = <Name extends string>(
  name: Name,
  test: Step,
  expected: string,
  code: string = name,
): Command<Name> => ({ name, toJSON, value: (site) => site.check(test, () => ({ code, expected })) })

/** A check with one argument, in both its spellings: `{ $GT: 0 }` and `[$GT, 0, spec?]`. */
/* @__NO_SIDE_EFFECTS__ */
export const argumentCheck = <Name extends string>(
  name: Name,
  expected: (argument: never) => string,
  makeTest: (site: Site, argument: unknown) => Compiled,
): Command<Name> => {
  const key = (site: Site, argument: unknown, inner?: Compiled): Compiled => {
    const test = makeTest(site, argument)
    let facts: Facts | undefined
    return (
      test &&
      site.check(
        test,
        () => (facts ??= { code: name, expected: expected(argument as never), argument: asFact(argument) }),
        inner,
      )
    )
  }
  return {
    name,
    toJSON,
    key,
    list: (site, list) => list.length < 4 && key(site, list[1], compileInner(site, list, 2)),
  }
}

/**
 * Makes a command that tests a value, for validate and select. A type guard for `test` gives it its type.
 * A function for `expected` makes it take one argument, which `accepts` may vet when the spec is compiled.
 *
 * @example matcher('`$EVEN`', [check('$EVEN', (value) => typeof value === 'number' && value % 2 === 0, 'an even number')])(4) // => true
 */
export function check<Name extends string, Output>(
  name: Name,
  test: (value: unknown, scope: Scope) => value is Output,
  expected?: string,
): Command<Name, Output>
export function check<Name extends string, Output = unknown>(
  name: Name,
  test: Step,
  expected?: string,
): Command<Name, Output>
export function check<Name extends string, Argument>(
  name: Name,
  test: (value: unknown, argument: Argument, scope: Scope) => unknown,
  expected: (argument: Argument) => string,
  accepts?: (argument: unknown) => boolean,
): WithArguments<Command<Name>>
/* @__NO_SIDE_EFFECTS__ */
export function check(
  name: string,
  test: (value: unknown, second: never, scope: Scope) => unknown,
  expected: string | ((argument: never) => string) = name,
  accepts = (argument: unknown): boolean => argument !== undefined,
): Command {
  if (typeof expected === 'string') {
    const command = valueCheck(
      name,
      (value, scope) => hasVanished(value, scope) || !!(test as Step)(value, scope),
      expected,
    )
    return { ...command, '~forms': command, '~description': { role: 'check' } }
  }
  const command = argumentCheck(
    name,
    expected,
    (_site, argument) =>
      accepts(argument) && ((value, scope) => hasVanished(value, scope) || !!test(value, argument as never, scope)),
  )
  return { ...command, '~forms': command, '~description': { role: 'check', parameters: ['value', 'spec'] } }
}
