import { isCount } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { imprecise } from '../conversions/number.js'
import { asTyped, ofText } from '../conversions/text.js'
import { argumentConverter, refuse } from '../convert.js'

const PREFIXES: Record<number, string> = { 2: '0b', 8: '0o', 16: '0x' }

/**
 * `[$PARSEINT, radix, spec?]`: an integer from the whole of a text, in a radix from 2 to 36. `0x`, `0o` and `0b` may start their own radix.
 *
 * @example transform('-0xFF', [$PARSEINT, 16]) // => -255
 */
export const $PARSEINT = argumentConverter('$PARSEINT', 1, (radix) => {
  if (!isCount(radix) || radix < 2 || radix > 36) return
  const digit = `[${'0123456789abcdefghijklmnopqrstuvwxyz'.slice(0, radix)}]`
  const pattern = new RegExp(`^([+-]?)(?:${PREFIXES[radix] ?? ''})?(${digit}+)$`, 'i')
  return ofText((value) => {
    const text = asTyped(value)
    if (!text) return
    const [, sign, digits] = pattern.exec(text) ?? []
    if (!digits) return refuse(`an integer in base ${radix}`)
    const number = parseInt(sign + digits, radix) + 0
    return Number.isSafeInteger(number) ? number : imprecise()
  })
})

export const parseintDescription: BuiltIn = {
  command: $PARSEINT,
  usage: '[$PARSEINT, radix, spec?]',
  role: 'converter',
  reports: ['precision'],
  parameters: ['value', 'spec'],
  takes: 'string',
  gives: 'integer',
}
