import { isNumber, isPlain, type PlainMap } from '../../core/values/guards.js'
import { isLocale } from '../../data/values/locale.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { argumentConverter, refuse } from '../convert.js'

/** `Intl` ignores an option that it does not know, so this notes which ones it reads. */
const numberFormatFor = ({ locale = 'en', ...options }: PlainMap): Intl.NumberFormat | undefined => {
  const unread = new Set<unknown>(Object.keys(options))
  const watched = new Proxy(options, { get: (_options, name: string) => (unread.delete(name), options[name]) })
  try {
    const format = isLocale(locale) ? new Intl.NumberFormat(locale, watched) : undefined
    return unread.size ? undefined : format
  } catch {
    return undefined
  }
}

/**
 * `[$FORMATNUMBER, {locale, ...options}, spec?]`: a number as text, with the options of `Intl.NumberFormat`. English unless stated.
 *
 * @example transform(1234.5, [$FORMATNUMBER, { locale: 'de-DE', minimumFractionDigits: 2 }]) // => '1.234,50'
 */
export const $FORMATNUMBER = argumentConverter('$FORMATNUMBER', 1, (argument) => {
  const format = isPlain(argument) && numberFormatFor(argument)
  return (
    format &&
    ((value) => (isNumber(value) || typeof value === 'bigint' ? format.format(value) : refuse('number', 'type')))
  )
})

export const formatnumberDescription: BuiltIn = {
  command: $FORMATNUMBER,
  usage: '[$FORMATNUMBER, {locale, ...options}, spec?]',
  role: 'converter',
  parameters: ['value', 'spec'],
  takes: 'number',
  gives: 'string',
  jsonSchema: (_args, { io }) => ({ type: io === 'input' ? 'number' : 'string' }),
}
