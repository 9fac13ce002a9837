import type { BuiltIn } from '../../describe/built-in.js'
import { keyCountRule } from '../map-rule.js'

/**
 * `{$SOMEKEY: [keys]}`: the map has at least one of the keys.
 *
 * @example validate({ email: 'a', phone: 'b' }, keyed($SOMEKEY, ['email', 'phone'])) // => { email: 'a', phone: 'b' }
 */
export const $SOMEKEY = keyCountRule('$SOMEKEY', 'at least one', Infinity)

export const somekeyDescription: BuiltIn = {
  command: $SOMEKEY,
  usage: '{$SOMEKEY: [keys]}',
  role: 'rule',
  parameters: ['keys', 'spec'],
  jsonSchema: ([keys]) => ({ type: 'object', anyOf: (keys as string[]).map((key) => ({ required: [key] })) }),
}
