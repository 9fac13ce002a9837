import type { BuiltIn } from '../../describe/built-in.js'
import { keyCountRule } from '../map-rule.js'

/**
 * `{$ONEKEY: [keys]}`: the map has exactly one of the keys.
 *
 * @example validate({ id: 1 }, keyed($ONEKEY, ['id', 'name'])) // => { id: 1 }
 */
export const $ONEKEY = keyCountRule('$ONEKEY', 'exactly one', 1)

export const onekeyDescription: BuiltIn = {
  command: $ONEKEY,
  usage: '{$ONEKEY: [keys]}',
  role: 'rule',
  parameters: ['keys', 'spec'],
  jsonSchema: ([keys]) => ({ type: 'object', oneOf: (keys as string[]).map((key) => ({ required: [key] })) }),
}
