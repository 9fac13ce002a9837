import type { PlainMap } from '../../core/values/guards.js'
import type { Plain } from '../../types/shapes.js'
import { editMap, type IfKnown, type MapOf, type WithMap } from './edit-map.js'

type Extended<Specs> = Specs extends readonly [...infer Before, infer Last]
  ? unknown extends Last
    ? unknown
    : Before extends []
      ? Last
      : IfKnown<Extended<Before>, WithMap<Last, Plain<Omit<MapOf<Extended<Before>>, keyof MapOf<Last>> & MapOf<Last>>>>
  : unknown

/**
 * A map spec with the fields of all the given ones. A later field replaces an earlier one of the same name.
 *
 * @example extend({ a: 1, b: 1 }, { b: 'x' }) // => { a: 1, b: 'x' }
 */
export const extend = <const Specs extends readonly unknown[]>(...specs: Specs): Extended<Specs> =>
  specs.reduce(
    (base, added) =>
      editMap(base, 'extend', (fields) => editMap(added, 'extend', (more) => ({ ...fields, ...more })) as PlainMap),
    {},
  ) as never
