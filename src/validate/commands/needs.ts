import { report } from '../../core/report.js'
import { enter } from '../../core/scope.js'
import { isMap, isStringList } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { faultyKeys, mapRule } from '../map-rule.js'

/**
 * `{$NEEDS: {key: [keys]}}`: where the map has a key, it has those others too. The issue is at the absent key.
 *
 * @example validate({ card: 1, cvc: 2 }, keyed($NEEDS, { card: ['cvc'] })) // => { card: 1, cvc: 2 }
 */
export const $NEEDS = mapRule('$NEEDS', (needs) => {
  const entries = isMap(needs) && Object.entries(needs)
  return (
    entries &&
    entries.every(([, needed]) => isStringList(needed)) &&
    ((has, map, scope, count) => {
      for (const [given, needed] of entries) {
        for (const key of has(given) ? (needed as string[]) : []) {
          if (has(key) || faultyKeys(scope, count).has(key)) continue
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

export const needsDescription: BuiltIn = {
  command: $NEEDS,
  usage: '{$NEEDS: {key: [keys]}}',
  role: 'rule',
  parameters: ['keysByKey', 'spec'],
  jsonSchema: ([needs], { target }) => ({
    type: 'object',
    [target === 'draft-07' ? 'dependencies' : 'dependentRequired']: needs,
  }),
}
