import { fieldPath, findFieldReader } from '../checks/operand.js'
import { toBoolean } from '../converters/conversions/boolean.js'
import { Refusal, type Conversion } from '../converters/convert.js'
import { noteBlank } from '../core/blank.js'
import type { Command, Compiled, Site, Step } from '../core/protocol.js'
import { report } from '../core/report.js'
import { isList, isString, isStringList } from '../core/values/guards.js'
import type { Coercion } from '../describe/layout.js'
import { conversionFor, conversionLike } from './coercion.js'
import { coercions } from './layouts.js'
import { asList, asMap, asRows, asTuple, rowsOf } from './rows.js'

const fromText = (conversion: Conversion | undefined, step: Step): Step =>
  conversion
    ? (value, scope) => {
        const text = conversion === toBoolean ? lastOfRepeats(value) : value
        const result = isString(text) ? conversion(text) : value
        return result instanceof Refusal ? report(value, scope, result.facts) : step(noteBlank(result, scope), scope)
      }
    : step

/** A hidden field and a ticked box of one name send both values. */
export const lastOfRepeats = (value: unknown): unknown =>
  isStringList(value) && value.length > 1 ? value.at(-1) : value

const reshaped =
  (reshape: Conversion, step: Step): Step =>
  (value, scope) =>
    step(value == null ? value : reshape(value), scope)

/** The step, with its value converted first. `args` are the arguments of its command. */
export const converting = (
  site: Site,
  step: Compiled,
  coercion: Coercion | undefined,
  args: unknown[] = [],
): Compiled => {
  if (!step || site.op !== 'validate') return step
  if (coercion === 'list' || coercion === 'rows') return reshaped(coercion === 'list' ? asList : asRows, step)
  const path = coercion === 'argument' && fieldPath(args[0])
  if (!isString(path)) return fromText(conversionFor(coercion, args), step)
  const lookUp = findFieldReader(site, args[0]).compileLookup(site, path)
  return (value, scope) => fromText(conversionLike(lookUp(value, scope)), step)(value, scope)
}

/** What a command converts text to. With an inner spec it leaves that to the spec, since it works on its result. */
export const coercionOf = (
  { name, '~description': description }: Command,
  list: unknown[] = [],
): Coercion | undefined => {
  const coercion = description?.takes ?? coercions[name]
  return coercion === 'arguments' || list.length <= (description?.parameters?.length ?? 2) ? coercion : undefined
}

const coercing = (command: Command): Command => {
  const { value, list, key } = command
  const coercion = coercionOf(command)
  return {
    ...command,
    value: value && ((site) => converting(site, value(site), coercion)),
    // As a key, a command for rows is one for the keys of a map.
    key:
      key && coercion !== 'rows'
        ? (site, argument, inner) => converting(site, key(site, argument, inner), coercion, [argument])
        : key,
    list: list && ((site, items) => converting(site, list(site, items), coercionOf(command, items), items.slice(1))),
  }
}

/** The site inside a `$COERCE`, in which literals, containers and commands convert their value first. */
export const coercingSite = (site: Site): Site => ({
  ...site,
  coerce: true,
  rowsOf,
  adapt: (command) => coercing(site.adapt?.(command) ?? command),
  value: (inner, spec) => fromText(conversionLike(spec), site.value(inner, spec)),
  node: (inner, spec, names) => {
    const step = site.node(inner, spec, names) as Step
    if (isList(spec)) return reshaped(names.length ? asTuple : asList, step)
    return (value, scope) => step(inner.rest ? asMap(value) : value, scope)
  },
})
