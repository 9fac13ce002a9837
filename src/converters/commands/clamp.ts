import { isNumber } from '../../core/values/guards.js'
import { isBounds } from '../../data/values/bounds.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { argumentConverter, refuse } from '../convert.js'

/**
 * `[$CLAMP, {min, max}, spec?]`: moves a number into a range.
 *
 * @example transform(120, [$CLAMP, { min: 0, max: 100 }]) // => 100
 */
export const $CLAMP = argumentConverter(
  '$CLAMP',
  1,
  (bounds) =>
    isBounds(bounds, ['min', 'max'], isNumber) &&
    ((value) =>
      isNumber(value)
        ? Math.min(Math.max(value, bounds.min ?? value), bounds.max ?? Infinity)
        : refuse('number', 'type')),
)

export const clampDescription: BuiltIn = {
  command: $CLAMP,
  usage: '[$CLAMP, {min, max}, spec?]',
  role: 'converter',
  parameters: ['value', 'spec'],
  takes: 'number',
  gives: 'number',
  jsonSchema: { type: 'number' },
}
