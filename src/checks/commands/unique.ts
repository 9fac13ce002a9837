import { toJSON } from '../../core/compile.js'
import { guardDepth } from '../../core/depth.js'
import type { Command, Scope } from '../../core/protocol.js'
import { cacheOf } from '../../core/scope.js'
import { isList } from '../../core/values/guards.js'
import { valueSet } from '../../data/values/value-set.js'
import type { BuiltIn } from '../../describe/built-in.js'

const isUnique = (value: unknown, scope: Scope): boolean => {
  // Shared within a run, so that lists inside lists are read once.
  const seen = valueSet(cacheOf(isUnique, scope))
  return isList(value) && value.findIndex((item) => !seen.add(item)) < 0
}

/**
 * `$UNIQUE`: a list in which no two items are deeply equal. It takes linear time.
 *
 * @example select([[{ a: 1 }, { a: 1 }], [1, '1']], $UNIQUE) // => [[1, '1']]
 */
export const $UNIQUE: Command<'$UNIQUE'> = {
  name: '$UNIQUE',
  toJSON,
  value: (site) =>
    site.check(guardDepth(site, isUnique), (value) =>
      isList(value) ? { code: '$UNIQUE', expected: 'a list without repeats' } : { expected: 'list' },
    ),
}

export const uniqueDescription: BuiltIn = {
  command: $UNIQUE,
  usage: '$UNIQUE',
  role: 'check',
  followsData: true,
  takes: 'list',
  jsonSchema: { type: 'array', uniqueItems: true },
}
