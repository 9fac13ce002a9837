import { write } from '../core/values/access.js'
import type { Loose } from '../types/loose.js'
import { stringify } from './text/stringify.js'

/**
 * A map from alternating keys and values. A key without a value gets null.
 *
 * @example jm('a', 1, 'b') // => { a: 1, b: null }
 */
export const jm = (...keysAndValues: unknown[]): Record<string, Loose> => {
  const map = {}
  for (let index = 0; index < keysAndValues.length; index += 2) {
    const key = keysAndValues[index]
    write(
      map,
      key === undefined ? `$KEY${index}` : stringify(key),
      index + 1 < keysAndValues.length ? keysAndValues[index + 1] : null,
    )
  }
  return map
}
