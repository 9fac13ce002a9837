import type { Scope } from '../../core/protocol.js'
import { report } from '../../core/report.js'
import { enter, pathOf } from '../../core/scope.js'
import { isMap, isStringList } from '../../core/values/guards.js'
import { equal } from '../../data/values/equal.js'
import { mapRule } from '../map-rule.js'

/** Whether the fields of the map being visited already gave an issue for `key`. Theirs are the last in the list. */
const hasIssueAt = (scope: Scope, key: string): boolean => {
  const path = [...pathOf(scope), key]
  return scope.issues.some((issue) => equal(issue.path, path))
}

/**
 * `{$NEEDS: {key: [keys]}}`: where the map has a key, it has those others too. The issue is at the absent key.
 *
 * @example validate({ card: 1, cvc: 2 }, { '`$NEEDS`': { card: ['cvc'] } }) // => { card: 1, cvc: 2 }
 */
export const $NEEDS = mapRule('$NEEDS', '{key: [keys]}', (needs) => {
  const entries = isMap(needs) && Object.entries(needs)
  return (
    entries &&
    entries.every(([, needed]) => isStringList(needed)) &&
    ((has, map, scope) => {
      for (const [given, needed] of entries) {
        for (const key of has(given) ? (needed as string[]) : []) {
          if (has(key) || hasIssueAt(scope, key)) continue
          report(
            undefined,
            { ...enter(map, scope), key },
            { code: '$NEEDS', expected: `given with ${given}`, argument: given },
          )
        }
      }
    })
  )
})
