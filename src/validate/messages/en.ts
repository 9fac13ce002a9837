import { read } from '../../core/values/access.js'
import { lastBound, showArgument, showBounds, showSize, withVagueCodes, type BoundWords } from './phrases.js'
import type { Messages, Wording } from './wording.js'

const TYPES = {
  string: 'text',
  number: 'a number',
  decimal: 'a decimal number',
  integer: 'a whole number',
  bigint: 'a whole number',
  boolean: 'yes or no',
  date: 'a date',
  list: 'a list',
  map: 'a group of fields',
  nil: 'empty',
  null: 'empty',
}

const BOUNDS: BoundWords = {
  exactly: (bound) => `exactly ${bound}`,
  min: (bound) => `at least ${bound}`,
  max: (bound) => `at most ${bound}`,
  gt: (bound) => `greater than ${bound}`,
  lt: (bound) => `less than ${bound}`,
}

// A wording that is a function has a name, so that a built validator can import it alone.
export const enType: Wording = ({ expected = '', hint }) => {
  if (hint && expected === 'date') return 'Must be a date, as YYYY-MM-DD'
  const name = read(TYPES, expected)
  return name ? `Must be ${name}` : 'Has the wrong type'
}
export const enLength: Wording = ({ argument, received }) => {
  const amount = `${showBounds(argument, BOUNDS, ' and ')} ${received === 'list' ? 'item' : received === 'map' ? 'field' : 'character'}${lastBound(argument) === 1 ? '' : 's'}`
  return `Must ${received === 'list' || received === 'map' ? 'have' : 'be'} ${amount}`
}
export const enRange: Wording = ({ argument }) => `Must be ${showBounds(argument, BOUNDS, ' and ')}`
export const enOther: Wording = ({ expected, code }) =>
  expected && expected !== code ? `Must be ${expected}` : 'Is not valid'
export const enGreater: Wording = ({ argument }) => `Must be greater than ${showArgument(argument)}`
export const enAtLeast: Wording = ({ argument }) => `Must be at least ${showArgument(argument)}`
export const enLess: Wording = ({ argument }) => `Must be less than ${showArgument(argument)}`
export const enAtMost: Wording = ({ argument }) => `Must be at most ${showArgument(argument)}`
export const enEqual: Wording = ({ argument }) => `Must match ${showArgument(argument)}`
export const enIn: Wording = ({ argument }) => `Must be one of: ${showArgument(argument)}`
export const enExact: Wording = ({ argument }) =>
  argument ? `Must be one of: ${showArgument(argument)}` : 'Is not the expected value'
export const enMultiple: Wording = ({ argument }) => `Must be a multiple of ${showArgument(argument)}`
export const enNeeds: Wording = ({ argument }) => `Required with ${showArgument(argument)}`
export const enOneKey: Wording = ({ keys }) => `Fill in exactly one of: ${showArgument(keys)}`
export const enSomeKey: Wording = ({ keys }) => `Fill in at least one of: ${showArgument(keys)}`
export const enUrl: Wording = ({ hint }) =>
  hint ? 'Must start with a scheme, such as https://' : 'Must be a valid URL'
export const enFile: Wording = ({ argument }) =>
  argument === undefined
    ? 'Must be a file'
    : typeof argument === 'number'
      ? `Must be at most ${showSize(argument)}`
      : `Must be of the type ${showArgument(argument)}`
export const enParseDate: Wording = ({ argument }) =>
  `Write the date as ${showArgument(read(argument, 'pattern') ?? argument)}`

/** English, for the person who fills in a form. No message repeats the value. */
export const en: Messages = /* @__PURE__ */ withVagueCodes('Is not valid', {
  type: enType,
  $LEN: enLength,
  $RANGE: enRange,
  other: enOther,
  required: 'Required',
  empty: 'Must not be empty',
  keys: 'Has fields that are not allowed',
  limit: 'There are more problems than can be shown',
  depth: 'Is nested too deeply',
  precision: 'Has too many digits',
  'ambiguous-number': 'Write the number without a comma, using a point for decimals',
  'ambiguous-date': 'Write the date as YYYY-MM-DD',
  'no-such-date': 'This date or time does not exist',
  $GT: enGreater,
  $GTE: enAtLeast,
  $LT: enLess,
  $LTE: enAtMost,
  $EQ: enEqual,
  $NE: 'Must be different',
  $IN: enIn,
  $EXACT: enExact,
  $NIN: 'This value is not allowed',
  $EXISTS: 'Must be left out',
  $LIKE: 'Is not in the right format',
  $MULTIPLE: enMultiple,
  $UNIQUEBY: 'Is already used',
  $UNIQUE: 'Must not contain duplicates',
  $SOME: 'Must contain a matching item',
  $EVERY: 'Contains an item that is not allowed',
  $NEEDS: enNeeds,
  $ONEKEY: enOneKey,
  $SOMEKEY: enSomeKey,
  $EMAIL: 'Must be a valid email address',
  $URL: enUrl,
  $UUID: 'Must be a valid UUID',
  $URI: 'Must be a valid URI',
  $HOSTNAME: 'Must be a valid host name',
  $BASE64: 'Must be Base64 text',
  $DURATION: 'Must be a duration, such as P1DT12H',
  $LOCALTIME: 'Must be a time, such as 09:30',
  $FILE: enFile,
  $IPV4: 'Must be a valid IPv4 address',
  $IPV6: 'Must be a valid IPv6 address',
  $CIDR: 'Must be an address range in CIDR notation',
  $HEX: 'Must contain only hexadecimal digits',
  $HEXCOLOR: 'Must be a color such as #00aaff',
  $CARD: 'Must be a valid card number',
  $PHONE: 'Must be a phone number with + and the country code, without spaces',
  $ISODATE: 'Must be a valid date, as YYYY-MM-DD',
  $ISOTIME: 'Must be a time with a zone, such as 08:30:00Z',
  $ISODATETIME: 'Must be a date and time with a zone, such as 2024-01-31T08:30:00Z',
  $ALPHA: 'Must contain only letters',
  $ALNUM: 'Must contain only letters and digits',
  $FROMJSON: 'Must be valid JSON',
  $PARSEDATE: enParseDate,
  $URIREF: 'Must be a valid URI or a relative reference',
  $JSONPOINTER: 'Must be a JSON pointer, such as /a/0',
  $REGEX: 'Must be a valid regular expression',
  $PARSEINT: 'Must be a whole number, in the right digits',
  $INSTANCEOF: 'Has the wrong type',
  $PARSENUMBER: 'Must be a number',
})
