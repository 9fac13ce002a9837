import type { BuiltIn } from '../../describe/built-in.js'
import { capitalize, textConverter } from '../conversions/text.js'

/**
 * `$CAPITALIZE`: makes the first character upper case, and leaves the rest.
 *
 * @example transform('élan vital', $CAPITALIZE) // => 'Élan vital'
 */
export const $CAPITALIZE = textConverter('$CAPITALIZE', capitalize)

export const capitalizeDescription: BuiltIn = {
  command: $CAPITALIZE,
  usage: '$CAPITALIZE',
  role: 'converter',
  takes: 'string',
  gives: 'string',
  jsonSchema: { type: 'string' },
}
