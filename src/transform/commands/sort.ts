import { splitPath } from '../../core/path.js'
import { readKeys } from '../../core/values/access.js'
import { isDate, isStringList } from '../../core/values/guards.js'
import { toList } from '../../data/values/to-list.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { argumentListCommand } from '../lists.js'

const RANKS: Record<string, number> = { number: 1, bigint: 1, string: 2, boolean: 3 }

/** Numbers, strings, booleans, dates, then what has no order. A missing value has no rank at all. */
const rankOf = (value: unknown): number =>
  value == null || Number.isNaN(isDate(value) ? +value : value) ? 0 : (RANKS[typeof value] ?? (isDate(value) ? 4 : 5))

const compare = (left: unknown, right: unknown, direction: number): number => {
  const [leftRank, rightRank] = [rankOf(left), rankOf(right)]
  if (!leftRank || !rightRank) return rightRank - leftRank
  return direction * (leftRank - rightRank || (leftRank < 5 ? +(left! > right!) - +(left! < right!) : 0))
}

/**
 * `[$SORT, 'a' or '-a' or a list of them, spec?]`: a stable sort, with missing and null last. `''` is the item itself.
 *
 * @example transform([{ n: 1 }, {}, { n: 2 }], ['`$SORT`', '-n']) // => [{ n: 2 }, { n: 1 }, {}]
 */
export const $SORT = argumentListCommand('$SORT', (argument) => {
  const paths = toList(argument)
  if (!isStringList(paths) || !paths.length) return
  const directions = paths.map((path) => (path[0] === '-' ? -1 : 1))
  const keyLists = paths.map((path) => splitPath(path.replace(/^-/, '')))
  return (items) =>
    [...items]
      .map((item) => ({ item, values: keyLists.map((keys) => readKeys(item, keys)) }))
      .sort((left, right) =>
        directions.reduce(
          (order: number, direction, index) => order || compare(left.values[index], right.values[index], direction),
          0,
        ),
      )
      .map(({ item }) => item)
})

export const sortDescription: BuiltIn = {
  command: $SORT,
  usage: "[$SORT, 'a' or '-a' or a list of them, spec?]",
  role: 'converter',
  pathTo: 'itemField',
  parameters: ['value', 'spec'],
  takes: 'list',
  gives: 'list',
}
