import type { CommandKey, FieldKey } from '../../types/shapes.js'
import { checkFieldNames, dropFields, editMap, type IfKnown, type MapOf } from './edit-map.js'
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
): IfKnown<Spec, Pick<MapOf<Spec>, Extract<keyof MapOf<Spec>, Keys | CommandKey>>> =>
  editMap(
    spec,
    'pick',
    (map) => {
      checkFieldNames(map, keys, 'pick')
      return dropFields(map, (key) => !keys.includes(key as Keys))
    },
    options,
  ) as never
