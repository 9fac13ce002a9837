import { isString } from '../../core/values/guards.js'
import { isLocale } from '../../data/values/locale.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { readDecimal, toNumber } from '../conversions/number.js'
import { asTyped } from '../conversions/text.js'
import { argumentConverter, Refusal } from '../convert.js'

/**
 * `[$PARSENUMBER, locale, spec?]`: a number as the locale writes it. Group marks must stand where they belong.
 *
 * @example transform('1.234,5', [$PARSENUMBER, 'de-DE']) // => 1234.5
 */
export const $PARSENUMBER = argumentConverter('$PARSENUMBER', 1, (locale) => {
  if (!isLocale(locale)) return
  const format = new Intl.NumberFormat(locale)
  const parts = format.formatToParts(9876543210.1)
  const valuesOf = (type: string): string[] => parts.filter((part) => part.type === type).map((part) => part.value)
  const groups = valuesOf('integer')
  const digits = [...groups.join('')].reverse()
  const [groupMark] = valuesOf('group')
  const [decimalMark] = valuesOf('decimal')
  const grouped = new RegExp(`^[+-]?(\\d*|(?!0)\\d{1,3}( \\d{${[...groups.at(-2)!].length}})* \\d{3})(\\.\\d*)?$`)

  const normalize = (character: string): string | number => {
    if (character === decimalMark) return '.'
    if (character === groupMark || /['’]{2}/.test(character + groupMark)) return ' '
    return character === '.' ? '?' : digits.includes(character) ? digits.indexOf(character) : character
  }
  return (value) => {
    if (!isString(value)) return toNumber(value)
    const text = [...asTyped(value)].map(normalize).join('')
    if (!text) return
    return grouped.test(text)
      ? readDecimal(text.replaceAll(' ', ''))
      : new Refusal({ expected: `a number as ${locale} writes it`, hint: `Write it as ${format.format(12345.6)}` })
  }
})

export const parsenumberDescription: BuiltIn = {
  command: $PARSENUMBER,
  usage: '[$PARSENUMBER, locale, spec?]',
  role: 'converter',
  reports: ['precision'],
  parameters: ['value', 'spec'],
  gives: 'number',
}
