import type { BuiltIn } from '../../describe/built-in.js'
import { formatCheck } from '../format.js'

/**
 * `$CARD`: 12 to 19 digits, not all 0, that pass the Luhn check, with single spaces or hyphens between them.
 *
 * @example validate('4242 4242 4242 4242', $CARD) // => '4242 4242 4242 4242'
 */
export const $CARD = formatCheck('$CARD', 'a card number', (text) => {
  if (!/^(?=.*[1-9])\d([ -]?\d){11,18}$/.test(text)) return false
  const digits = text.match(/\d/g)!.reverse()
  return digits.reduce((sum, digit, index) => sum + (index % 2 ? (+digit * 2) % 9 || +digit : +digit), 0) % 10 === 0
})

export const cardDescription: BuiltIn = {
  command: $CARD,
  usage: '$CARD',
  role: 'check',
  takes: 'string',
}
