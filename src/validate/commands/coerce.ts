import { Refusal, type Conversion } from '../../converters/convert.js'
import { hasArguments } from '../../core/arguments.js'
import { noteBlank } from '../../core/blank.js'
import { compile } from '../../core/compile.js'
import type { Command, Compiled, Site, Step } from '../../core/protocol.js'
import { report } from '../../core/report.js'
import { isList, isString } from '../../core/values/guards.js'
import { toList } from '../../data/values/to-list.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { exportInner } from '../../describe/exporter.js'
import { conversionFor, conversionLike } from '../coercion.js'
import { coercions } from '../layouts.js'

const fromText = (conversion: Conversion | undefined, step: Compiled): Compiled =>
  conversion && step
    ? (value, scope) => {
        const result = isString(value) ? conversion(value) : value
        return result instanceof Refusal ? report(value, scope, result.facts) : step(noteBlank(result, scope), scope)
      }
    : step

const fromSingle = (step: Compiled): Compiled =>
  step && ((value, scope) => step(value == null ? value : toList(value), scope))

/** The command, with its value converted first. */
const coercing = (command: Command): Command => {
  const { value, list, key, '~description': description } = command
  const coercion = description?.takes ?? coercions[command.name]
  const adapt = (site: Site, args: unknown[], step: Compiled): Compiled =>
    site.op !== 'validate' || !step
      ? step
      : coercion === 'list'
        ? fromSingle(step)
        : fromText(conversionFor(coercion, args), step)
  // A command with an inner spec leaves the conversion to that, since it works on its result.
  const hasInner = (items: unknown[]): boolean =>
    coercion !== 'arguments' && items.length > (description?.parameters?.length ?? 2)
  return {
    ...command,
    value: value && ((site) => adapt(site, [], value(site))),
    // A key belongs to a map, which is never wrapped in a list.
    key:
      key && coercion !== 'list' ? (site, argument, inner) => adapt(site, [argument], key(site, argument, inner)) : key,
    list:
      list && ((site, items) => (hasInner(items) ? list(site, items) : adapt(site, items.slice(1), list(site, items)))),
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

export const coerceDescription: BuiltIn = {
  command: $COERCE,
  usage: '[$COERCE, spec]',
  role: 'context',
  parameters: ['spec'],
  exportList: (exporter, part) => ({
    schema:
      exporter.io === 'input' ? exporter.giveUp(part, 'the input of $COERCE') : exportInner(exporter, part).schema,
    changes: true,
  }),
}
