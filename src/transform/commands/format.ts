import { compileInner, hasArguments } from '../../core/arguments.js'
import { chain } from '../../core/chain.js'
import { commandFor } from '../../core/command-for.js'
import { checkDepth, failSpec } from '../../core/errors.js'
import type { Scope, Step } from '../../core/protocol.js'
import { report } from '../../core/report.js'
import { enter } from '../../core/scope.js'
import { excerpt } from '../../core/values/excerpt.js'
import { isBlank, isContainer, isList, isNumber, isObject, isString, type PlainMap } from '../../core/values/guards.js'
import { toText } from '../../core/values/to-text.js'
import { clone } from '../../data/clone.js'
import { walk, type WalkApply } from '../../data/walk.js'
import type { BuiltIn } from '../../describe/built-in.js'

const toNumeric = (leaf: unknown, scope: Scope, round: (number: number) => number): unknown => {
  if (leaf === null) return leaf
  const number = isObject(leaf) || isBlank(leaf) || typeof leaf === 'symbol' ? NaN : Number(leaf)
  if (!isNumber(number)) return report(leaf, scope, { expected: 'number' })
  const exact = isNumber(leaf) || Math.abs(number) < 2 ** 53 || /e/i.test(leaf as string)
  return exact
    ? round(number) + 0
    : report(leaf, scope, { code: 'precision', expected: 'a number that can be stored exactly' })
}

/** Applies `format` to each scalar of a value, in a copy. */
const eachLeaf = (format: Step): Step => {
  const visit = (value: unknown, up: Scope, depth: number): unknown => {
    if (!isContainer(value)) return value === undefined ? value : format(value, up)
    checkDepth(depth)
    const scope = enter(value, up)
    const copy = (isList(value) ? [...value] : { ...value }) as PlainMap
    for (const key of Object.keys(copy)) copy[(scope.key = key)] = visit(copy[key], scope, depth + 1)
    return copy
  }
  return (value, scope) => visit(value, scope, 1)
}

const FORMATS: Record<string, () => Step> = {
  identity: () => (value) => value,
  upper: () => eachLeaf((leaf) => toText(leaf).toUpperCase()),
  lower: () => eachLeaf((leaf) => toText(leaf).toLowerCase()),
  string: () => eachLeaf(toText),
  number: () => eachLeaf((leaf, scope) => toNumeric(leaf, scope, Number)),
  integer: () => eachLeaf((leaf, scope) => toNumeric(leaf, scope, Math.trunc)),
  concat: () => (value) =>
    isList(value) ? value.map((item) => (isContainer(item) ? '' : toText(item))).join('') : value,
}

/**
 * `[$FORMAT, name, spec?]`: formats each scalar as `upper`, `lower`, `string`, `number` or `integer`, joins a list with `concat`, or walks it with a function.
 *
 * @example transform({ a: 'x' }, [$FORMAT, 'upper', '`a`']) // => 'X'
 */
export const $FORMAT = commandFor('transform', '$FORMAT', {
  list: (site, list) => {
    const name = list[1]
    if (!hasArguments(list, 1, 2)) return
    const format: Step =
      typeof name === 'function'
        ? (value) => (value === undefined ? value : walk(clone(value), name as WalkApply))
        : isString(name) && Object.hasOwn(FORMATS, name)
          ? FORMATS[name]()
          : failSpec(site, `$FORMAT: unknown format: ${excerpt(name)}. Use one of ${Object.keys(FORMATS).join(', ')}`)
    return chain(compileInner(site, list, 2), format)
  },
})

export const formatDescription: BuiltIn = {
  command: $FORMAT,
  usage: '[$FORMAT, name, spec?]',
  role: 'converter',
  parameters: ['value', 'spec'],
}
