import { keyCountRule } from '../map-rule.js'

/**
 * `{$ONEKEY: [keys]}`: the map has exactly one of the keys.
 *
 * @example validate({ id: 1 }, { '`$ONEKEY`': ['id', 'name'] }) // => { id: 1 }
 */
export const $ONEKEY = keyCountRule('$ONEKEY', 'exactly one', 1)
