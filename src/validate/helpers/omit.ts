import { checkFieldNames, dropFields, editMap, type IfKnown, type MapOf } from './edit-map.js'
import type { HelperOptions } from './inner-specs.js'
import type { FieldName } from './pick.js'

/**
 * A map spec without the given fields.
 *
 * @example omit({ a: 1, b: 2 }, ['a']) // => { b: 2 }
 */
export const omit = <const Spec, const Keys extends FieldName<Spec>>(
  spec: Spec,
  keys: readonly Keys[],
  options?: HelperOptions,
): IfKnown<Spec, Omit<MapOf<Spec>, Keys>> =>
  editMap(
    spec,
    'omit',
    (map) => {
      checkFieldNames(map, keys, 'omit')
      return dropFields(map, (key) => keys.includes(key as Keys))
    },
    options,
  ) as never
