import { isList, isMap } from '../core/values/guards.js'

/**
 * Whether a value is missing, null, `''`, `[]` or `{}`.
 *
 * @example isempty(0) // => false
 */
export const isempty = (value: unknown): boolean =>
  value == null || value === '' || (isList(value) ? !value.length : isMap(value) && !Object.keys(value).length)
