import type { CommandKey, FieldKey } from '../../types/shapes.js'
import { dropFields } from './drop-fields.js'
import { checkFieldNames, mapOf, type IfKnown, type MapOf } from './edit-map.js'
import type { HelperOptions } from './inner-specs.js'

export type FieldName<Spec> = unknown extends Spec ? string : FieldKey<MapOf<Spec>>

/**
 * A map spec with only the given fields.
 *
 * @example pick({ a: 1, b: 2 }, ['a']) // => { a: 1 }
 */
export const pick = <const Spec, const Keys extends FieldName<Spec>>(
  spec: Spec,
  keys: readonly Keys[],
  options?: HelperOptions,
): IfKnown<Spec, Pick<MapOf<Spec>, Extract<keyof MapOf<Spec>, Keys | CommandKey>>> => {
  checkFieldNames(mapOf(spec, 'pick', options), keys, 'pick')
  return dropFields(spec, 'pick', (key) => !keys.includes(key as Keys), options) as never
}
