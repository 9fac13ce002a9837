import type { PlainMap } from '../../core/values/guards.js'
import { equal } from '../../data/values/equal.js'
import { keyedIn, nameIn } from '../../describe/spelling.js'
import type { Plain } from '../../types/shapes.js'
import { mapOf, withInner, type IfKnown, type MapOf, type WithMap } from './edit-map.js'
import { isWrapper, layoutOf, unwrapAll } from './inner-specs.js'
import { definitionsIn, namesIn, renameReferences } from './names.js'

type Extended<Specs> = Specs extends readonly [...infer Before, infer Last]
  ? unknown extends Last
    ? unknown
    : Before extends []
      ? Last
      : IfKnown<Extended<Before>, WithMap<Last, Plain<Omit<MapOf<Extended<Before>>, keyof MapOf<Last>> & MapOf<Last>>>>
  : unknown

/** The spec, with the definitions around its map renamed where `other` uses their names too. */
const apartFrom = (spec: unknown, other: unknown): unknown => {
  if (!isWrapper(spec)) return spec
  let list = [...spec.slice(0, -1), apartFrom(spec.at(-1), other)]
  const [theirs, own] = [namesIn(other), namesIn(list)]
  for (const name of Object.keys(definitionsIn(list) ?? {}).filter((each) => theirs.has(each))) {
    let fresh = name
    for (let suffix = 2; theirs.has(fresh) || own.has(fresh); suffix++) fresh = `${name}${suffix}`
    own.add(fresh)
    const definitions = Object.entries(definitionsIn(list)!).map(([key, each]) => [
      key === name ? fresh : key,
      renameReferences(each, name, fresh),
    ])
    list = [list[0], Object.fromEntries(definitions), renameReferences(list[2], name, fresh)]
  }
  return list
}

/** A map can hold a key once, so a second rule of one command gets a digit, which the engine ignores. */
const joinMaps = (fields: PlainMap, more: PlainMap): PlainMap => {
  const joined = { ...fields, ...more }
  for (const key of Object.keys(more)) {
    if (layoutOf(key)?.role !== 'rule' || !Object.hasOwn(fields, key) || equal(fields[key], more[key])) continue
    let spare = key
    for (let suffix = 2; Object.hasOwn(joined, spare); suffix++) spare = key.replace(/\d*`$/, `${suffix}\``)
    Object.assign(joined, { [key]: fields[key], [spare]: more[key] })
    const brought = keyedIn(joined).find((command) => nameIn(command) === key)
    if (brought) Object.assign(joined, { [Symbol.for(spare)]: brought })
  }
  return joined
}

const extendBy = (base: unknown, given: unknown): unknown => {
  const added = apartFrom(unwrapAll(given), base)
  return withInner(base, withInner(added, joinMaps(mapOf(base, 'extend'), mapOf(added, 'extend'))))
}

/**
 * A map spec with the fields and the rules of all the given ones. A later field replaces an earlier one of the same name.
 *
 * @example extend({ a: 1, b: 1 }, { b: 'x' }) // => { a: 1, b: 'x' }
 */
export const extend = <const Specs extends readonly unknown[]>(...specs: Specs): Extended<Specs> =>
  specs.reduce(extendBy, {}) as never
