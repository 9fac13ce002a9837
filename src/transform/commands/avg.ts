import type { BuiltIn } from '../../describe/built-in.js'
import { listCommand } from '../lists.js'
import { finite, numbersIn, sumOf } from '../totals.js'

/**
 * `$AVG`: the mean of a list of numbers. It skips null, and is missing for none.
 *
 * @example transform([1, null, 3], $AVG) // => 2
 */
export const $AVG = listCommand('$AVG', (items, scope) => {
  const numbers = numbersIn(items, scope)
  return numbers.length ? finite(sumOf(numbers, scope) / numbers.length, scope) : undefined
})

export const avgDescription: BuiltIn = {
  command: $AVG,
  usage: '$AVG',
  role: 'converter',
  takes: 'list',
  gives: 'number',
}
