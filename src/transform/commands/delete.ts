import { commandFor } from '../../core/command-for.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { deletionsOf } from '../layering.js'

/**
 * `$DELETE`: nothing, so the key is left out, also when a `$MERGE` or a `$PACK` around it has one.
 *
 * @example transform({ a: 1, b: 2 }, { ...keyed($MERGE, '`.`'), b: $DELETE }) // => { a: 1 }
 */
export const $DELETE = commandFor('transform', '$DELETE', {
  value: () => (_value, scope) => {
    const deletions = deletionsOf(scope)
    if (scope.out && !deletions.get(scope.out)?.push(`${scope.key}`)) deletions.set(scope.out, [`${scope.key}`])
  },
})

export const deleteDescription: BuiltIn = {
  command: $DELETE,
  usage: '$DELETE',
  role: 'other',
}
