import { dropFields } from './drop-fields.js'
import { checkFieldNames, mapOf, type IfKnown, type MapOf } from './edit-map.js'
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
): IfKnown<Spec, Omit<MapOf<Spec>, Keys>> => {
  checkFieldNames(mapOf(spec, 'omit', options), keys, 'omit')
  return dropFields(spec, 'omit', (key) => keys.includes(key as Keys), options) as never
}
