import { failSpec } from '../../core/errors.js'
import { isNumber, isString } from '../../core/values/guards.js'
import { argumentCheck } from '../check.js'
import { toPattern } from '../pattern.js'

/**
 * `[$LIKE, pattern, spec?]`: text in which a regular expression finds a match. Flags go in `[pattern, flags]`.
 *
 * @example select(['cat', 'Cap', 'dog'], { '`$LIKE`': ['^ca', 'i'] }) // => ['cat', 'Cap']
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
