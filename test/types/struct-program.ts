// Code as it is written against struct's loose declarations.
import {
  DELETE,
  filter,
  getelem,
  getpath,
  getprop,
  inject,
  islist,
  items,
  jm,
  keysof,
  merge,
  select,
  setpath,
  setprop,
  slice,
  StructUtility,
  T_map,
  transform,
  typify,
  validate,
  walk,
  type Injection,
  type Injector,
  type WalkApply,
} from 'structlet'

const data = JSON.parse('{}')
const path: string = data.path

const $UPPER: Injector = (inj: Injection, value, ref, store) => {
  inj.errs.push(ref.length)
  inj.setval(getpath(store, '.a', inj).toUpperCase(), 2)
  return inj.parent[inj.key].deep ?? inj.dparent.x ?? inj.meta.y.z ?? value.name
}
const visit: WalkApply = (key, value, parent, at) => (key === undefined ? value.x : parent[key].y + at.join())
const options: Partial<Injection> = {
  extra: { $UPPER },
  errs: [],
  modify: (value, key, parent) => (parent[key] = value.z),
}

export const results: number[] = [
  transform(data, { a: 1 }, options).a.b,
  validate({ a: 1 }, { a: '`$STRNG`' }, { meta: { b: 1 } }).anything,
  inject({}, {}).x,
  select(data, {})[0].x.y,
  select({ a: { n: 1 } }, {})[0].$KEY,
  getpath({ a: 1 }, path).b,
  getpath({ a: 1 }, 'not.there').b,
  getprop({}, 'a').b,
  getelem([], -1).c,
  merge([{}, data]).d,
  merge([{ a: 1 }, { b: 2 }]).c,
  merge(data, 2).e,
  setpath({}, ['a'], DELETE).f,
  setprop([1], 0, 2)[0],
  walk(data, visit).g,
  items(data)[0][1].h,
  items(data, ([key]) => key.length)[0],
  filter(data, ([, value]) => value.i)[0].j,
  jm('a', 1).a.k,
  slice(keysof(data), 1).length,
  typify(data) & T_map,
  islist(path) ? 1 : new StructUtility().transform(data, {}).l,
]
