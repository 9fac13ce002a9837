import { failSpec } from '../../core/errors.js'
import { read } from '../../core/values/access.js'
import { excerpt } from '../../core/values/excerpt.js'
import { isNumber, isString } from '../../core/values/guards.js'
import { isBounds } from '../../data/values/bounds.js'
import { defined } from '../../describe/schema.js'
import type { Located } from './documents.js'
import type { Keywords } from './keywords.js'
import type { ImportOptions } from './options.js'
import { nothing, present, withLength, type Piece } from './piece.js'

export const importNumber = (keywords: Keywords, type: string): Piece => {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf } = keywords
  // OpenAPI 3.0 makes a bound exclusive with a flag.
  const bounds = defined({
    [exclusiveMinimum === true ? 'gt' : 'min']: minimum,
    [exclusiveMaximum === true ? 'lt' : 'max']: maximum,
    ...(isNumber(exclusiveMinimum) && { gt: exclusiveMinimum }),
    ...(isNumber(exclusiveMaximum) && { lt: exclusiveMaximum }),
  })
  let spec: unknown = type === 'integer' ? '`$INTEGER`' : '`$NUMBER`'
  if (Object.keys(bounds).length) {
    if (!isBounds(bounds, Object.keys(bounds), isNumber)) return nothing()
    spec = ['`$RANGE`', bounds, spec]
  }
  return present(multipleOf ? ['`$MULTIPLE`', multipleOf, spec] : spec)
}

/** The formats that have a command of exactly the same meaning. */
const FORMAT_COMMANDS = {
  date: '`$ISODATE`',
  time: '`$ISOTIME`',
  'date-time': '`$ISODATETIME`',
  ipv4: '`$IPV4`',
  ipv6: '`$IPV6`',
  uuid: '`$UUID`',
  email: '`$MAILBOX`',
}

/** These say how a value is stored or shown, and refuse nothing. */
const DESCRIPTIVE_FORMATS = /^(int32|int64|float|double|password|binary)$/

const formatSpec = (format: string, formats: ImportOptions['formats'], located: Located): unknown =>
  read(formats, format) ??
  read(FORMAT_COMMANDS, format) ??
  (DESCRIPTIVE_FORMATS.test(format)
    ? '`$TEXT`'
    : failSpec(located, `Cannot check the format ${excerpt(format)}; give a spec for it in options.formats`))

export const importString = (
  { minLength, maxLength, pattern, format }: Keywords,
  { formats }: ImportOptions,
  located: Located,
): Piece => {
  const base = formats && isString(format) ? formatSpec(format, formats, located) : '`$TEXT`'
  const piece =
    base === '`$TEXT`' && minLength === 1 && maxLength === undefined
      ? present('`$STRING`')
      : withLength(present(base), minLength, maxLength)
  return pattern === undefined ? piece : present(['`$LIKE`', pattern, piece.spec])
}
