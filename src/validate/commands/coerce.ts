import { Refusal, type Conversion } from '../../converters/convert.js'
import { hasArguments } from '../../core/arguments.js'
import { compile } from '../../core/compile.js'
import type { Command, Compiled, Site, Step } from '../../core/protocol.js'
import { report } from '../../core/report.js'
import { isList, isString } from '../../core/values/guards.js'
import { toList } from '../../data/values/to-list.js'
import { conversionFor, conversionLike } from '../coercion.js'

const fromText = (conversion: Conversion | undefined, step: Compiled): Compiled =>
  conversion && step
    ? (value, scope) => {
        const result = isString(value) ? conversion(value) : value
        return result instanceof Refusal ? report(value, scope, result.facts) : step(result, scope)
      }
    : step

const fromSingle = (step: Compiled): Compiled =>
  step && ((value, scope) => step(value == null ? value : toList(value), scope))

/** A command with an inner spec leaves the conversion to that, since it works on its result. */
const coercing = (command: Command): Command => {
  const { name, value, list, key } = command
  const adapt = (site: Site, args: unknown[], step: Compiled): Compiled =>
    site.op !== 'validate'
      ? step
      : /^\$(LIST|UNIQUE)$/.test(name)
        ? fromSingle(step)
        : fromText(conversionFor(name, args), step)
  return {
    ...command,
    value: value && ((site) => adapt(site, [], value(site))),
    key: key && ((site, argument, inner) => adapt(site, [argument], key(site, argument, inner))),
    list:
      list &&
      ((site, items) => {
        const step = list(site, items)
        return name === '$CHILD'
          ? fromSingle(step)
          : items.length > 2 && name !== '$EXACT'
            ? step
            : adapt(site, items.slice(1), step)
      }),
  }
}

/**
 * `[$COERCE, spec]`: throughout `spec`, converts text to the type that is asked for, and wraps a single value where a list is.
 *
 * @example validate({ page: '2', tag: 'a' }, ['`$COERCE`', { page: 1, tag: ['`$CHILD`', '`$STRING`'] }]) // => { page: 2, tag: ['a'] }
 */
export const $COERCE: Command<'$COERCE'> = {
  name: '$COERCE',
  list: (site, list) => {
    const { value, node } = site
    const coerced: Site = site.coerce
      ? site
      : {
          ...site,
          coerce: true,
          table: site.table.map(coercing),
          value: (inner, spec) => fromText(conversionLike(spec), value(inner, spec)) as Step,
          node: (inner, spec, keys) => (isList(spec) ? fromSingle(node(inner, spec, keys)) : node(inner, spec, keys)),
        }
    return site.op === 'validate' && hasArguments(list, 1) && compile(coerced, list[1], 1)
  },
}
