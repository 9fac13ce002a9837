import fc from 'fast-check'
import { json, key, listOf, mapOf, scalar } from './property.js'
import { $, ref } from './specs.js'

const command = (name, ...args) => fc.tuple(fc.constant($[name]), ...args)

const variadic = (name, item, ...args) =>
  fc.tuple(fc.tuple(...args), listOf(item, { minLength: 1 })).map(([first, items]) => [$[name], ...first, ...items])

const oneOf = (...names) => fc.constantFrom(...names.map((name) => $[name]))

const keyed = (name, argument) => argument.map((value) => ({ [$[name]]: value }))

const spread = (...maps) => fc.tuple(...maps).map((parts) => Object.assign({}, ...parts))

const number = fc.constantFrom(0, 1, 1.5, 2)

const count = fc.constantFrom(0, 1, 2, { min: 1 }, { max: 1 }, { min: 1, max: 2 })

const type = oneOf(
  'STRING',
  'TEXT',
  'NUMBER',
  'INTEGER',
  'DECIMAL',
  'BOOLEAN',
  'NULL',
  'NIL',
  'MAP',
  'LIST',
  'ANY',
  'UNIQUE',
  'ALPHA',
)

const check = fc.oneof(
  fc.tuple(oneOf('GT', 'GTE', 'LT', 'LTE'), number),
  fc.tuple(oneOf('EQ', 'NE'), json),
  fc.tuple(oneOf('IN', 'NIN'), listOf(scalar)),
  command('LEN', count),
  command('RANGE', fc.constantFrom({ min: 0 }, { gt: 0, max: 2 }, { lt: 1.5 })),
  command('MULTIPLE', fc.constantFrom(2, 0.5)),
  command('EXISTS', fc.boolean()),
)

const checkMap = check.map(([name, argument]) => ({ [name]: argument }))

const queries = (more) =>
  fc.letrec((tie) => ({
    query: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(scalar, type, checkMap, check, listOf(scalar), ...more),
      mapOf(key, tie('query')),
      spread(mapOf(key, tie('query')), checkMap),
      ...['AND', 'OR', 'NOR'].map((name) => keyed(name, listOf(tie('query')))),
      ...['NOT', 'SOME', 'EVERY'].map((name) => keyed(name, tie('query'))),
    ),
  })).query

const otherField = fc
  .tuple(oneOf('EQ', 'GT'), fc.constantFrom('.a', '..b', 'c'))
  .map(([name, path]) => ({ [name]: { [$.FIELD]: path } }))

export const query = queries([
  otherField,
  keyed('LIKE', fc.constantFrom('^a', '1')),
  keyed('GT', fc.constant('a')),
  listOf(json),
])

const validateSpecs = (leaves, more) =>
  fc.letrec((tie) => {
    const spec = tie('spec')
    const fields = mapOf(key, spec)
    return {
      spec: fc.oneof(
        { maxDepth: 3 },
        {
          weight: 6,
          arbitrary: fc.oneof(
            type,
            type,
            scalar,
            checkMap,
            check,
            variadic('EXACT', scalar),
            command('LIKE', fc.constantFrom('^a', 'b$')),
            ...leaves,
          ),
        },
        { weight: 5, arbitrary: fields },
        spread(fields, keyed('OPEN', fc.constantFrom(true, 'strip'))),
        spread(fields, keyed('CHILD', spec)),
        spread(
          fields,
          fc.oneof(
            keyed('NEEDS', fc.constant({ a: ['b'] })),
            keyed('ONEKEY', fc.constant(['a', 'b'])),
            keyed('KEYS', fc.constant([$.EXACT, 'a', 'b'])),
            checkMap,
          ),
        ),
        listOf(spec),
        ...['CHILD', 'OPTIONAL', 'NULLABLE', 'REQUIRED'].map((name) => command(name, spec)),
        spread(fields, fc.record({ c: command('OMIT', spec) })),
        ...['ONE', 'ONE', 'PIPE', 'ALL'].map((name) => variadic(name, spec)),
        variadic('NOF', spec, fc.constantFrom(0, 1, { min: 1 })),
        fc.tuple(check, spec).map(([start, inner]) => [...start, inner]),
        command('DEFAULT', scalar, spec),
        command('CATCH', scalar, spec),
        command('DOC', fc.constant({ title: 'T' }), spec),
        command('CASE', fc.constant('a'), fc.record({ a: fields, 1: fields })),
        spec.map((inner) => [$.DEFS, { n: { a: inner, b: [$.REF, 'n'], c: [$.CHILD, [$.REF, 'n']] } }, [$.REF, 'n']]),
        ...more(spec),
      ),
    }
  }).spec

/** Specs of the kind that JSON Schema can mostly express. */
export const declarativeSpec = validateSpecs([keyed('NOT', queries([])), keyed('OR', listOf(queries([])))], () => [])

export const validateSpec = validateSpecs(
  [otherField, oneOf('TRIM', 'TONUMBER', 'TOLIST', 'EMAIL'), fc.constant(ref('.a')), keyed('NOT', query)],
  (spec) => [
    command('COERCE', spec),
    command('OMIT', spec),
    command('MESSAGE', fc.constant('No'), spec),
    command('IF', query, spec, spec),
  ],
)

const path = fc
  .tuple(
    fc.constantFrom('', '', '.', '.', '..', '...'),
    listOf(fc.constantFrom('a', 'b', 'c', '0', 'length'), { maxLength: 2 }),
  )
  .map(([dots, keys]) => dots + keys.join('.'))

export const transformSpec = fc.letrec((tie) => {
  const spec = tie('spec')
  const fields = mapOf(key, spec)
  return {
    spec: fc.oneof(
      { maxDepth: 4 },
      {
        weight: 6,
        arbitrary: fc.oneof(
          scalar,
          path.map(ref),
          path.map(ref),
          path.map((each) => `<${ref(each || 'a')}${$.KEY}>`),
          oneOf('COPY', 'KEY', 'DELETE', 'SUM', 'UPPER'),
          fc.constant(ref('a.$KEY')),
        ),
      },
      { weight: 4, arbitrary: fields },
      { weight: 3, arbitrary: command('EACH', path, spec) },
      listOf(spec),
      spread(fields, keyed('MERGE', spec)),
      spread(fields, keyed('PACK', fc.tuple(path, spec))),
      variadic('PIPE', spec),
      variadic('ALT', spec),
      command('IF', query, spec),
      command('FILTER', query, spec),
      command('FORMAT', fc.constant('upper'), spec),
    ),
  }
}).spec
