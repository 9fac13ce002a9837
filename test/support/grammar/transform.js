import { $, ref } from '../specs.js'
import { converters } from './leaves.js'
import { drawQuery } from './query.js'

const double = (value) => [value, value]

const drawPath = ({ pick }) => pick('.', '', '', '.', '..', '@x.') + pick('a', 'l', 'b', '', 'n', 'a.b', 'l.0', 'm')

/** Each gives a spec. `inner` draws another, and `source` one that is likely to give a list. */
const recipes = {
  ...Object.fromEntries(Object.keys(converters).map((name) => [name, () => converters[name]()[0]])),
  ...Object.fromEntries('COPY KEY ENTRIES DELETE BT DS ANNO'.split(' ').map((name) => [name, () => $[name]])),
  ...Object.fromEntries(
    'SUM AVG MIN MAX COUNT DISTINCT FLAT REVERSE'
      .split(' ')
      .map((name) => [name, ({ source }) => [$.PIPE, source(), $[name]]]),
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
  FOR: ({ pick, inner }) => [
    $.FOR,
    pick('@x', '@x', '@y'),
    pick(
      () => ref(pick('l', '.l', 'm')),
      () => [$.ALT, inner()],
      () => ref('@x.l'),
    )(),
    inner(),
  ],
  LET: ({ pick, inner }) => [
    $.LET,
    { '@y': pick(inner, () => ref('.'))(), '@x': pick(inner, () => ref('@y.a'))() },
    inner(),
  ],
  LOOKUP: ({ pick, source, inner }) =>
    pick(
      () => [$.LOOKUP, source(), inner(), 'n'],
      () => [$.LOOKUP, pick(ref('m'), { 1: ['one'], a: 2 }), inner()],
    )(),
  PATCH: ({ fields, times, inner }) => [$.PATCH, fields(), ...times(1, inner)],
  FROMENTRIES: ({ inner }) => [$.PIPE, inner(), $.ENTRIES, $.FROMENTRIES],
  ...Object.fromEntries(
    ['MAPKEYS', 'DEEPKEYS'].map((name) => [
      name,
      ({ pick, inner }) => [$[name], pick($.UPPER, `<${ref('.')}>`, ref('k'), $.KEY), inner()],
    ]),
  ),
  ITEM: ({ pick, inner }) => [$.ITEM, pick(0, -1, 'a'), inner()],
  DISTINCTBY: ({ source }) => [$.DISTINCTBY, 'n', source()],
  MATCHES: (draw) => [$.MATCHES, draw.pick(drawQuery(draw), { [$.GTE]: { [$.FIELD]: '@x.n' } }), draw.inner()],
  CASE: ({ inner }) => [$.CASE, 'n', { 0: inner(), 1: inner() }],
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
  SORT: ({ pick, source }) => [$.SORT, pick('n', '-n', '', { by: 'a', locale: 'de' }), source()],
  GROUP: ({ source }) => [$.GROUP, 'n', source()],
  TAKE: ({ source }) => [$.TAKE, 1, source()],
  GETALL: ({ pick }) => [$.GETALL, pick('l.*.n', '.*', '**.n', '@x.*')],
  FORMAT: ({ pick, inner }) => [$.FORMAT, pick('upper', 'number', 'concat'), inner()],
  APPLY: ({ inner }) => [$.APPLY, double, inner()],
  ROOT: ({ inner }) => [$.ROOT, inner()],
  REF: ({ inner }) => [$.DEFS, { node: { b: inner(), a: [$.REF, 'node'] } }, [$.REF, 'node']],
}

const NESTS = 'map map map path path EACH FOR FOR LET MERGE PIPE COPY DELETE list'.split(' ')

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
