import { toJSON } from './compile.js'
import { failSpec } from './errors.js'
import type { Command, Compiled, Forms, OperationName, Site, Step } from './protocol.js'

export interface Definition extends Forms {
  /** Where the command has a meaning. Anywhere else it is a `SpecError`. */
  operations: OperationName[]
  /** How to write it. The `SpecError` quotes this when a form is absent, or gives no step. */
  usage?: string
}

/**
 * Makes a command from its forms.
 *
 * @example transformer({ a: '`$HERE`' }, [defineCommand('$HERE', { operations: ['transform'], value: () => (_value, scope) => scope.key })])({}) // => { a: 'a' }
 */
/* @__NO_SIDE_EFFECTS__ */
export const defineCommand = <Name extends string, Output = unknown, Input = Output>(
  name: Name,
  { operations, usage = `${name} as a value`, value, list, key }: Definition,
): Command<Name, Output, Input> => {
  const refuse = (site: Site): never => failSpec(site, `Use ${usage} in ${operations.join(' or ')}`)
  const checked =
    <Args extends unknown[]>(form?: (site: Site, ...args: Args) => Compiled) =>
    (site: Site, ...args: Args): Step =>
      // Such a command takes twice the stack of a plain map to compile.
      site.path.length > 500
        ? failSpec(site, 'Too deep')
        : (operations.includes(site.op) && form?.(site, ...args)) || refuse(site)
  return { name, toJSON, value: checked(value), key: checked(key), list: list && checked(list) }
}
