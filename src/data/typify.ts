import { isList, isObject, isPlain, isString } from '../core/values/guards.js'
import {
  T_any,
  T_boolean,
  T_decimal,
  T_function,
  T_instance,
  T_integer,
  T_list,
  T_map,
  T_node,
  T_noval,
  T_null,
  T_number,
  T_scalar,
  T_string,
  T_symbol,
} from './type-bits.js'

/**
 * The `T_*` bits that describe a value.
 *
 * @example (typify(1) & T_integer) > 0 // => true
 */
export const typify = (value: unknown): number => {
  if (value === undefined || Number.isNaN(value)) return T_noval
  if (value === null) return T_scalar | T_null
  if (isObject(value)) return T_node | (isList(value) ? T_list : isPlain(value) ? T_map : T_instance)
  if (typeof value === 'number') return T_scalar | T_number | (Number.isInteger(value) ? T_integer : T_decimal)
  if (typeof value === 'bigint') return T_any
  return (
    T_scalar |
    (isString(value)
      ? T_string
      : typeof value === 'boolean'
        ? T_boolean
        : typeof value === 'symbol'
          ? T_symbol
          : T_function)
  )
}
