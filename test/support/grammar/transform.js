import { $, ref } from '../specs.js'
import { converters } from './leaves.js'
import { drawQuery } from './query.js'

const double = (value) => [value, value]

const drawPath = ({ pick }) => pick('.', '', '', '.', '..') + pick('a', 'l', 'b', '', 'n', 'a.b', 'l.0', 'm')

/** Each gives a spec. `inner` draws another, and `source` one that is likely to give a list. */
const recipes = {
  ...Object.fromEntries(Object.keys(converters).map((name) => [name, () => converters[name]()[0]])),
  ...Object.fromEntries('COPY KEY DELETE BT DS ANNO'.split(' ').map((name) => [name, () => $[name]])),
  ...Object.fromEntries(
    'SUM AVG MIN MAX COUNT DISTINCT FLAT'.split(' ').map((name) => [name, ({ source }) => [$.PIPE, source(), $[name]]]),
  ),
  ...Object.fromEntries(
    'ADD SUB MUL DIV'.split(' ').map((name) => [name, ({ inner }) => [$[name], ref('n'), inner()]]),
  ),
  // The time itself differs between two runs.
  WHEN: () => [$.SLICE, 0, 2, $.WHEN],
  literal: ({ scalar }) => scalar(),
  path: (draw) => ref(drawPath(draw) || 'a'),
  text: (draw) => `<${ref(drawPath(draw) || 'a')}${draw.pick('', $.KEY)}>`,
  PATH: ({ pick }) => ref(pick('a.$KEY', 'a.$GET:k$')),
  map: ({ fields }) => fields(),
  list: ({ times, inner }) => [ref('n'), ...times(2, inner)],
  EACH: (draw) => [$.EACH, drawPath(draw), draw.inner()],
  PACK: (draw) => ({
    ...draw.fields(),
    [$.PACK]: [drawPath(draw), draw.pick(draw.inner, () => ({ [$.KEY]: 'n', b: draw.inner() }))()],
  }),
  MERGE: (draw) => ({ [$.MERGE]: draw.pick(ref('.'), ref('a'), [ref('a'), ref('m')]), ...draw.fields() }),
  PIPE: ({ inner, pick }) => [
    $.PIPE,
    inner(),
    pick(
      () => ref('.a'),
      () => [$.ALT, inner()],
    )(),
  ],
  ALT: ({ inner }) => [$.ALT, inner(), inner()],
  IF: (draw) => [$.IF, drawQuery(draw, 1), draw.inner(), ...draw.times(1, draw.inner)],
  FILTER: (draw) => [$.FILTER, drawQuery(draw), draw.source()],
  SORT: ({ pick, source }) => [$.SORT, pick('n', '-n', ''), source()],
  GROUP: ({ source }) => [$.GROUP, 'n', source()],
  TAKE: ({ source }) => [$.TAKE, 1, source()],
  GETALL: ({ pick }) => [$.GETALL, pick('l.*.n', '.*')],
  FORMAT: ({ pick, inner }) => [$.FORMAT, pick('upper', 'number', 'concat'), inner()],
  APPLY: ({ inner }) => [$.APPLY, double, inner()],
  ROOT: ({ inner }) => [$.ROOT, inner()],
  REF: ({ inner }) => [$.DEFS, { node: { b: inner(), a: [$.REF, 'node'] } }, [$.REF, 'node']],
}

const NESTS = 'map map map path path EACH EACH MERGE PIPE COPY DELETE list'.split(' ')

/** Draws a transform spec. `wrap` is given each inner spec, and gives what stands in its place. */
export const drawTransformSpec = (draw, { wrap = (spec) => spec, without = [] } = {}) => {
  const names = Object.keys(recipes).filter((name) => !without.includes(name))
  const at = (depth) => {
    const inner = () => at(depth - 1)
    const source = () => wrap(draw.pick(ref('l'), [$.GETALL, 'l.*.n'], ref('.l')))
    const fields = () => Object.fromEntries(draw.keys().map((key) => [key.replace('c', 'l'), inner()]))
    const name = draw.pick(...(depth ? draw.pick(names, NESTS) : ['path', 'path', 'COPY', 'literal', 'text']))
    return wrap(recipes[name]({ ...draw, inner, source, fields }))
  }
  return at(3)
}

/** Data that the paths of those specs often find something in. */
export const drawRecords = ({ json, spoil, times, below }) => {
  const record = () => ({
    a: { b: json(1), a: json(1), n: below(3) },
    b: json(),
    k: 'b',
    n: below(3),
    l: times(3, () => ({ n: below(3), a: json(1), l: times(2, () => below(3)) })),
    m: { x: { n: 1, b: json(0) }, y: { n: 2 } },
  })
  return [record(), record(), spoil(record()), json()]
}
