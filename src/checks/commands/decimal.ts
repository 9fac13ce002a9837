import { kindOf } from '../../core/values/kind-of.js'
import { valueCheck } from '../check.js'

/**
 * `$DECIMAL`: a finite number that is not whole.
 *
 * @example validate(0.5, '`$DECIMAL`') // => 0.5
 */
export const $DECIMAL = valueCheck('$DECIMAL', (value) => kindOf(value) === 'decimal', 'decimal', 'type')
