import { failSpec } from '../../core/errors.js'
import { isNumber, isString } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { argumentCheck } from '../check.js'
import { toPattern } from '../pattern.js'

/**
 * `[$LIKE, pattern, spec?]`: text in which a regular expression finds a match. Flags go in `[pattern, flags]`.
 *
 * @example select(['cat', 'Cap', 'dog'], keyed($LIKE, ['^ca', 'i'])) // => ['cat', 'Cap']
 */
export const $LIKE = argumentCheck(
  '$LIKE',
  (pattern) => `like ${toPattern(pattern)}`,
  (site, source) => {
    const pattern = toPattern(source) ?? failSpec(site, 'Give $LIKE a valid regular expression')
    // As in struct, a query also reads a number or a boolean as text.
    const lenient = site.op === 'select'
    return (value) =>
      (isString(value) || (lenient && (isNumber(value) || typeof value === 'boolean'))) && pattern.test(`${value}`)
  },
)

export const likeDescription: BuiltIn = {
  command: $LIKE,
  usage: '[$LIKE, pattern, spec?]',
  role: 'check',
  parameters: ['value', 'spec'],
  takes: 'string',
  differsInQuery: true,
  condition: (source, site) =>
    site.op === 'validate' &&
    ((value, writer) => `(typeof ${value}==="string"&&${writer.shared(toPattern(source))}.test(${value}))`),
  jsonSchema: ([given]) => {
    const { source, flags } = toPattern(given)!
    // A schema's pattern has no flags, and is read as Unicode.
    if (/^u?$/.test(flags) && toPattern([source, 'u']))
      return { type: 'string', pattern: isString(given) ? given : source }
  },
}
