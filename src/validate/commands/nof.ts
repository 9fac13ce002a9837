import { attempt } from '../../core/attempt.js'
import { countMatches } from '../count-matches.js'

/**
 * `[$NOF, n or {min, max}, ...specs]`: that many of the specs accept the value, which stays as it is.
 *
 * @example validate(1.5, ['`$NOF`', 1, '`$NUMBER`', '`$INTEGER`']) // => 1.5
 */
export const $NOF = countMatches((step, value, scope) => !attempt(step, value, scope).issues.length)
