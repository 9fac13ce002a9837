import { failSpec } from '../../core/errors.js'
import { read } from '../../core/values/access.js'
import { excerpt } from '../../core/values/excerpt.js'
import { isString } from '../../core/values/guards.js'
import type { Keywords } from './keywords.js'
import type { Located } from './located.js'
import type { ImportOptions } from './options.js'

/** The formats of text that have a command of the same meaning. */
const FORMAT_COMMANDS = {
  date: '`$ISODATE`',
  time: '`$ISOTIME`',
  'date-time': '`$ISODATETIME`',
  duration: '`$DURATION`',
  ipv4: '`$IPV4`',
  ipv6: '`$IPV6`',
  hostname: '`$HOSTNAME`',
  uuid: '`$UUID`',
  email: '`$MAILBOX`',
  uri: '`$URI`',
  'uri-reference': '`$URIREF`',
  'json-pointer': '`$JSONPOINTER`',
  regex: '`$REGEX`',
  byte: '`$BASE64`',
}

/** These say how a value is stored or shown, and refuse no text. */
const DESCRIPTIVE_FORMATS = /^(int32|int64|float|double|password|binary)$/

/** The largest 64-bit integer reads as 2^63. */
const INTEGER_FORMATS = { int32: { min: -(2 ** 31), max: 2 ** 31 - 1 }, int64: { min: -(2 ** 63), max: 2 ** 63 } }

/** The spec for text in the format of a schema. */
export const textSpecOf = ({ format }: Keywords, { formats }: ImportOptions, located: Located): unknown => {
  if (!isString(format) || !(formats || located.dialect.assertsFormats)) return '`$TEXT`'
  return (
    read(formats, format) ??
    read(FORMAT_COMMANDS, format) ??
    (formats === 'known' || DESCRIPTIVE_FORMATS.test(format)
      ? '`$TEXT`'
      : failSpec(
          located,
          `Cannot check the format ${excerpt(format)}; give a spec for it in options.formats, or set that to 'known'`,
        ))
  )
}

/** The spec for a number in the format of a schema, if that says anything. A format that the user has mapped is for text. */
export const integerSpecOf = ({ format }: Keywords, { formats }: ImportOptions): unknown => {
  const bounds = formats && isString(format) && !read(formats, format) && read(INTEGER_FORMATS, format)
  return bounds ? ['`$RANGE`', { ...bounds }, '`$INTEGER`'] : undefined
}
