import { $, ref } from '../specs.js'
import { converters, logic, operators, types } from './leaves.js'
import { drawQuery } from './query.js'

// A drawn spec is `{ spec, good }`, where `good()` draws a value that it is likely to accept.

const isShort = (value) => JSON.stringify(value, (_key, part) => (typeof part === 'bigint' ? 0 : part))?.length !== 4
const isShortLater = async (value) => isShort(value)

const BLOB = new Blob(['a'])
const ANY_NUMBER = {
  '~standard': {
    validate: (value) => (typeof value === 'number' ? { value } : { issues: [{ message: 'No number' }] }),
  },
}

const mapFrom = (keys, make) => Object.fromEntries(keys.map((key) => [key, make(key)]))
const defined = (map) => Object.fromEntries(Object.entries(map).filter(([, value]) => value !== undefined))

const leaf = ({ pick }, [spec, ...values]) => ({ spec, good: () => pick(...values) })

const mapWith = ({ keys }, inner, extra = {}, more = () => ({})) => {
  const fields = mapFrom(['a', ...keys().filter((key) => key !== 'a')], () => inner())
  const good = () => defined({ ...mapFrom(Object.keys(fields), (key) => fields[key].good()), ...more() })
  return { spec: { ...mapFrom(Object.keys(fields), (key) => fields[key].spec), ...extra }, good }
}

const around =
  (name, argument, ...others) =>
  (draw, inner) => {
    const { spec, good } = inner()
    return {
      spec: [$[name], ...(argument ? [argument(draw, good)] : []), spec],
      good: () => draw.pick(good, good, ...others.map((other) => () => other))(),
    }
  }

const several =
  (name, ...before) =>
  ({ times, pick }, inner) => {
    const parts = [inner(), ...times(2, () => inner())]
    return { spec: [$[name], ...before, ...parts.map(({ spec }) => spec)], good: () => pick(...parts).good() }
  }

const rule = (name, argument) => (draw, inner) => {
  const { spec, good } = mapWith(draw, inner)
  return { spec: draw.pick({ ...spec, [$[name]]: argument }, [$[name], argument, spec]), good }
}

const recursive = (draw, inner) => {
  const { spec, good } = inner()
  const node = inner.wrap([$.REF, 'node'])
  const [next, holding, end] = draw.pick(
    [node, (value) => value],
    [[$.OPTIONAL, node], (value) => value],
    [[$.CHILD, node], (value) => [value], []],
    [[$.ONE, $.NULL, node], (value) => value, null],
    [[$.NULLABLE, node], (value) => value, null],
  )
  const grow = (depth) => defined({ a: good(), b: depth ? holding(grow(depth - 1)) : end })
  return {
    spec: [$.DEFS, { node: inner.wrap({ a: spec, b: inner.wrap(next) }) }, [$.REF, 'node']],
    good: () => grow(draw.below(3)),
  }
}

/** The recipes whose specs tell the type of every value, so that it can be written as form text. */
const typedRecipes = {
  ...mapFrom(
    Object.keys(types).filter(
      (name) => !/^(NULL|NIL|MAP|LIST|ANY|UNIQUE|FUNCTION|INSTANCE|INSTANCEOF|TEXT)$/.test(name),
    ),
    (name) => (draw) => leaf(draw, types[name]()),
  ),
  literal: (draw) =>
    leaf(draw, draw.pick([1, 2, undefined], [0.5, 1, 1.5], [false, true, undefined], ['x', 'a', undefined])),
  bounded: (draw, inner) => {
    const name = draw.pick('GT', 'GTE', 'LT', 'LTE', 'RANGE', 'MULTIPLE', 'MOD', 'NIN', 'NE')
    const [argument, ...values] = operators[name](draw)
    const type = { string: $.TEXT, number: $.NUMBER, boolean: $.BOOLEAN }[typeof values[0]]
    return leaf(draw, [
      draw.pick({ [$[name]]: argument }, [$[name], argument], [$[name], argument, inner.wrap(type)]),
      ...values,
    ])
  },
  EXACT: (draw) => leaf(draw, draw.pick([[$.EXACT, 1, 2], 1, 2], [[$.EXACT, 'a', true], 'a', true])),
  FIELD: (draw, inner) => {
    const [first, second] = draw.pick(['a', 'b'], ['b', 'a'])
    const other = (key) => ({ [$.FIELD]: `.${key}` })
    const number = () => inner.wrap($.NUMBER)
    const fields = draw
      .pick(
        () => [[$.LTE, other(second), number()], number()],
        () => [
          [$.LTE, other(second), number()],
          [$.GTE, other(first), number()],
        ],
        () => [
          [$.LTE, other(second)],
          [$.OMIT, number()],
        ],
        () => [[$.EQ, other(second)], 9],
        () => [number(), [$.EQ, other(first), number()]],
        () => [9, [$.EQ, other(first)]],
      )()
      .map(inner.wrap)
    return {
      spec: { [first]: fields[0], [second]: fields[1] },
      good: () => ({ [first]: 9, [second]: draw.pick(9, 10) }),
    }
  },
  IF: (draw, inner) => {
    const [then, otherwise] = [inner(), inner()]
    const spec = {
      a: inner.wrap([$.IF, { b: true }, then.spec, otherwise.spec]),
      b: inner.wrap(draw.pick(false, [$.OMIT, $.BOOLEAN])),
    }
    return { spec, good: (b = draw.pick(true, false)) => defined({ a: (b ? then : otherwise).good(), b }) }
  },
  map: (draw, inner) => mapWith(draw, inner),
  tuple: (_draw, inner) => {
    const parts = [{ spec: inner.wrap(1), good: () => 2 }, inner()]
    return {
      spec: parts.map(({ spec }) => spec),
      good: () => parts.map(({ good }) => good()).filter((item) => item !== undefined),
    }
  },
  CHILD: (draw, inner) => {
    const { spec, good } = inner()
    return draw.pick(
      () => ({ spec: [$.CHILD, spec], good: () => draw.times(2, good).filter((item) => item !== undefined) }),
      () => ({ spec: { [$.CHILD]: spec }, good: () => defined(mapFrom(draw.keys(), () => good())) }),
      () => mapWith(draw, inner, { [$.CHILD]: spec }, () => ({ z: good() })),
    )()
  },
  strip: (draw, inner) => mapWith(draw, inner, { [$.OPEN]: 'strip' }, () => ({ z: 1 })),
  OPTIONAL: around('OPTIONAL', undefined, undefined),
  NULLABLE: around('NULLABLE', undefined, null),
  REQUIRED: around('REQUIRED'),
  OMIT: (draw, inner) => mapWith(draw, inner, { c: [$.OMIT, inner.wrap(1)] }, () => ({ c: 2 })),
  DEFAULT: around('DEFAULT', (_draw, good) => good() ?? null, undefined),
  ONLY: around('ONLY', () => ['admin'], undefined),
  DOC: around('DOC', () => ({ title: 'Title' })),
  MESSAGE: around('MESSAGE', ({ pick }) => pick('Own', { text: '{path}: {value}, {argument}', key: 'empty' })),
  ROOT: (_draw, inner, { spec, good } = inner()) => ({ spec: [$.ROOT, spec], good }),
  TEST: around('TEST', () => isShort),
  NEEDS: rule('NEEDS', { a: ['b'] }),
  ONEKEY: rule('ONEKEY', ['a', 'z']),
  SOMEKEY: rule('SOMEKEY', ['a', 'b']),
  KEYS: rule('KEYS', [$.EXACT, 'a', 'b']),
  CASE: (draw, inner) => {
    const branch = () =>
      draw.pick(
        () => mapWith(draw, inner),
        () => mapWith(draw, inner, { [$.OPEN]: 'strip' }),
      )()
    const branches = { x: branch(), 1: branch(), false: branch() }
    return {
      spec: [$.CASE, 't', mapFrom(Object.keys(branches), (tag) => inner.wrap(branches[tag].spec))],
      good: (t = draw.pick('x', 1, false)) => ({ t, ...branches[t].good() }),
    }
  },
  REF: recursive,
  both: (draw, inner) => {
    const [name, ...before] = draw.pick(['ALL'], ['RULES'], ['NOF', 2], ['PIPE'])
    const [one, other, value] = draw.pick(
      [$.INTEGER, { [$.GT]: 0 }, 1],
      [{ a: 0, b: 1, [$.OPEN]: true }, { a: $.NUMBER, [$.OPEN]: true }, { a: 2 }],
    )
    return { spec: [$[name], ...before, inner.wrap(one), inner.wrap(other)], good: () => value }
  },
}

const checkOf = (name, makeArgument) => (draw, inner) => {
  const [argument, ...values] = makeArgument(draw)
  return draw.pick(
    () => leaf(draw, [{ [$[name]]: argument }, ...values]),
    () => leaf(draw, [[$[name], argument], ...values]),
    () => around(name, () => argument, ...values)(draw, inner),
  )()
}

const untypedRecipes = {
  ...mapFrom(
    ['NULL', 'NIL', 'MAP', 'LIST', 'ANY', 'UNIQUE', 'FUNCTION', 'INSTANCE', 'INSTANCEOF', 'TEXT'],
    (name) => (draw) => leaf(draw, types[name]()),
  ),
  ...mapFrom(Object.keys(operators), (name) => checkOf(name, operators[name])),
  ...mapFrom(Object.keys(logic), (name) =>
    checkOf(name, (draw) => [logic[name](draw, () => drawQuery(draw, 1)), draw.json()]),
  ),
  ...mapFrom(Object.keys(converters), (name) => (draw, inner) => {
    const { spec, good } = leaf(draw, converters[name]())
    return draw.pick(
      () => ({ spec, good }),
      () => ({ spec: [$.PIPE, inner.wrap(spec), inner().spec], good }),
    )()
  }),
  FILE: () => ({ spec: [$.FILE, { maxSize: 9 }], good: () => BLOB }),
  STANDARD: () => ({ spec: [$.STANDARD, ANY_NUMBER], good: () => 1 }),
  UNIQUEBY: (draw, inner, { spec, good } = mapWith(draw, inner)) => ({
    spec: draw.pick([$.UNIQUEBY, 'a'], [$.UNIQUEBY, 'a', inner.wrap([$.CHILD, inner.wrap(spec)])]),
    good: () => draw.times(2, good),
  }),
  MAILBOX: (draw) => leaf(draw, [$.MAILBOX, '"a b"@example.com']),
  URIREF: (draw) => leaf(draw, [$.URIREF, '../a#b']),
  JSONPOINTER: (draw) => leaf(draw, [$.JSONPOINTER, '/a~1']),
  REGEX: (draw) => leaf(draw, [$.REGEX, '^a+']),
  UNEVALUATED: (_draw, inner, { spec, good } = inner()) => ({
    spec: [$.UNEVALUATED, spec, [$.SOMEKEY, ['b']], [$.BYKEY, { '^b': $.ANY }, $.NULL]],
    good: () => defined({ a: good(), b: 1 }),
  }),
  free: (draw) => leaf(draw, draw.pick([{}, { a: 1 }], [[], [1]], [null, null], [new Date(0), new Date(1), undefined])),
  PATH: (draw, inner) => mapWith(draw, inner, { c: ref('.a') }),
  OPEN: (draw, inner) => mapWith(draw, inner, { [$.OPEN]: true }, () => ({ z: 1 })),
  query: (draw, inner) => mapWith(draw, inner, { c: [$.IF, drawQuery(draw, 1), inner().spec] }),
  ONE: several('ONE'),
  ALL: several('ALL'),
  RULES: several('RULES'),
  PIPE: several('PIPE'),
  NOF: several('NOF', { min: 1, max: 1 }),
  CATCH: around('CATCH', ({ scalar }) => scalar(), 'bad'),
  COERCE: around('COERCE', undefined, '', '1'),
  ASYNC: around('ASYNC', () => isShortLater),
  AWAIT: around('AWAIT', () => async (value) => [value]),
  GIVEN: (draw, inner) => {
    const parts = [inner(), inner(), inner()]
    return { spec: [$.GIVEN, ...parts.map(({ spec }) => spec)], good: () => draw.pick(...parts).good() }
  },
  CONTAINS: (draw, inner, { spec, good } = inner()) => ({
    spec: [$.CONTAINS, { min: 1 }, spec],
    good: () => [good() ?? null, draw.scalar()],
  }),
  ITEMS: (_draw, inner, { spec, good } = inner()) => ({
    spec: [$.ITEMS, [spec], $.NUMBER],
    good: () => [good() ?? null, 1],
  }),
  BYKEY: (_draw, inner, { spec, good } = inner()) => ({
    spec: { [$.CHILD]: [$.BYKEY, { '^a': spec }, $.NUMBER] },
    good: () => defined({ a: good(), b: 1 }),
  }),
}

const NESTS =
  'map map map map tuple CHILD CHILD OPTIONAL OPTIONAL NULLABLE REQUIRED DEFAULT CASE REF IF FIELD literal ONE ONE COERCE CATCH PIPE'.split(
    ' ',
  )

/**
 * Draws a validate spec. `wrap` is given each inner spec, and gives what stands in its place.
 * With `typed`, the spec tells the type of every value. `without` names recipes to leave out.
 */
export const drawValidateSpec = (draw, { wrap = (spec) => spec, typed, without = ['ASYNC', 'AWAIT'] } = {}) => {
  const recipes = { ...typedRecipes, ...(!typed && untypedRecipes) }
  const names = Object.keys(recipes).filter((name) => !without.includes(name))
  const simple = names.filter((name) => name in types || name === 'literal')
  const at = (depth) => {
    const choose = () => {
      const name = draw.pick(
        ...(depth === 0
          ? simple
          : draw.pick(
              names,
              NESTS.filter((each) => names.includes(each)),
            )),
      )
      const { spec, good } = recipes[name](draw, at(depth - 1))
      return { spec: wrap(spec), good }
    }
    return Object.assign(choose, { wrap: (spec) => wrap(spec) })
  }
  return at(3)()
}

/** Values that the spec should accept, and some that are a little off. */
export const drawInputs = (draw, { good }) => [
  good(),
  good(),
  good(),
  ...[1, 2, 3, 4].map(() => draw.spoil(good())),
  undefined,
  null,
]
