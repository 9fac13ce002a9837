import { splitPath } from '../../core/path.js'
import { readKeys } from '../../core/values/access.js'
import { isDate, isPlain, isString, isStringList } from '../../core/values/guards.js'
import { isLocale } from '../../data/values/locale.js'
import { toList } from '../../data/values/to-list.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { argumentListCommand } from '../lists.js'

const RANKS: Record<string, number> = { number: 1, bigint: 1, string: 2, boolean: 3 }

/** Numbers, strings, booleans, dates, then what has no order. A missing value has no rank at all. */
const rankOf = (value: unknown): number =>
  value == null || Number.isNaN(isDate(value) ? +value : value) ? 0 : (RANKS[typeof value] ?? (isDate(value) ? 4 : 5))

const compare = (left: unknown, right: unknown, direction: number, collator?: Intl.Collator): number => {
  const leftRank = rankOf(left)
  const rightRank = rankOf(right)
  if (!leftRank || !rightRank) return rightRank - leftRank
  if (collator && isString(left) && isString(right)) return direction * collator.compare(left, right)
  return direction * (leftRank - rightRank || (leftRank < 5 ? +(left! > right!) - +(left! < right!) : 0))
}

/**
 * `[$SORT, paths or {by, locale}, spec?]`: a stable sort by `'a'`, `'-a'` or a list of them, with missing and null last. `''` is the item itself. With a locale, text is in the order of that language.
 *
 * @example transform([{ n: 1 }, {}, { n: 2 }], [$SORT, '-n']) // => [{ n: 2 }, { n: 1 }, {}]
 */
export const $SORT = argumentListCommand('$SORT', (argument) => {
  const { by = '', locale, ...others } = isPlain(argument) ? argument : { by: argument ?? null, locale: undefined }
  const paths = toList(by)
  if (
    !isStringList(paths) ||
    !paths.length ||
    Object.keys(others).length ||
    (locale !== undefined && !isLocale(locale))
  )
    return
  const collator = locale === undefined ? undefined : new Intl.Collator(locale)
  const directions = paths.map((path) => (path[0] === '-' ? -1 : 1))
  const keyLists = paths.map((path) => splitPath(path.replace(/^-/, '')))
  return (items) => {
    const columns = keyLists.map((keys) => [...items].map((item) => readKeys(item, keys)))
    const byColumns = (left: number, right: number): number => {
      let order = 0
      for (let index = 0; !order && index < columns.length; index++)
        order = compare(columns[index][left], columns[index][right], directions[index], collator)
      return order
    }
    return columns[0]
      .map((_value, index) => index)
      .sort(byColumns)
      .map((index) => items[index])
  }
})

export const sortDescription: BuiltIn = {
  command: $SORT,
  usage: '[$SORT, paths or {by, locale}, spec?]',
  role: 'converter',
  pathTo: 'itemField',
  parameters: ['value', 'spec'],
  takes: 'list',
  gives: 'list',
}
