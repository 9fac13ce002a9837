import { ValidationError } from '../../core/errors.js'
import type { Result } from '../result.js'

/**
 * The value of a result. If it has issues, this throws a `ValidationError`.
 *
 * @example unwrap(validator({ n: 1 })({})) // => { n: 1 }
 */
export const unwrap = <Output>(result: Result<Output>): Output => {
  if (result.issues) throw new ValidationError(result.issues)
  if (!('value' in result)) throw new TypeError('Await the result of an async validator first')
  return result.value
}
