import { isContainer, isObject } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { valueCheck } from '../check.js'

/**
 * `$INSTANCE`: an instance of any class, such as a Date.
 *
 * @example validate(new Date(0), $INSTANCE) // => new Date(0)
 */
export const $INSTANCE = valueCheck('$INSTANCE', (value) => isObject(value) && !isContainer(value), 'instance', 'type')

export const instanceDescription: BuiltIn = {
  command: $INSTANCE,
  usage: '$INSTANCE',
  role: 'check',
  takes: 'instance',
  isType: true,
}
