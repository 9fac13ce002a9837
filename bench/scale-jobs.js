import { matcher, selectCommands, transformCommands, transformer, validator } from 'structlet'
import { fromJsonSchema, jsonSchemaCommands } from 'structlet/json-schema'
import { $, nest, ref } from '../test/support/specs.js'
import { times } from './times.js'

const check = (spec) => validator(spec, jsonSchemaCommands)
const reshape = (spec) => transformer(spec, transformCommands)
const recursive = (node) => [$.DEFS, { node }, [$.REF, 'node']]
const NODE = [$.REF, 'node']

const records = (count) => times(count, (id) => ({ id, name: `n${id}`, tags: ['a'] }))
const wideMap = (count) => Object.fromEntries(times(count, (index) => [`k${index}`, index]))
const inLists = (depth, leaf) => nest(depth, (inner) => [inner], leaf)
const treeOf = (count) => ({
  id: count,
  kids: count > 1 ? [count >> 1, (count - 1) >> 1].filter(Boolean).map(treeOf) : [],
})

/** Chains of `next`, each of which grows with the size, so that time exponential in the depth would show. */
const chains = (size, leaf) => times(100, () => nest(size / 100, (next) => ({ next }), leaf))
const depthOf = (chain) => (chain.next ? depthOf(chain.next) + 1 : 0)
const listOfNodes = (node) => ({ $defs: { node }, type: 'array', items: { $ref: '#/$defs/node' } })
const branch = (name, schema) => ({ type: 'object', properties: { next: { $ref: '#/$defs/node' }, [name]: schema } })

const record = { id: $.INTEGER, name: $.STRING, tags: [$.CHILD, $.STRING] }
const anyJson = recursive([$.ONE, $.TEXT, $.NUMBER, $.BOOLEAN, $.NULL, [$.CHILD, NODE], { [$.CHILD]: NODE }])
const marks = (count) => `a${'\u0301\u0316'.repeat(count / 2)}`

const job = (size, unit, prepare) => ({ size, unit, prepare })

/** Each runs at its size and at ten times that. It makes its data and its function, and tells the size from the answer. */
export const scaleJobs = {
  validate: job(1e5, 'records', (size) => [records(size), check([$.CHILD, record]), ({ value }) => value.length]),
  'validate, all invalid': job(1e5, 'records', (size) => [
    records(size),
    check([$.CHILD, { ...record, id: $.STRING }]),
    ({ issues }) => issues.length === 1001 && size,
  ]),
  'recursive $ONE': job(1e5, 'nodes', (size) => [
    treeOf(size),
    check(recursive([$.ONE, { id: $.STRING, kids: [$.CHILD, NODE] }, { id: $.INTEGER, kids: [$.CHILD, NODE] }])),
    ({ value }) => value.id,
  ]),
  '$ONE under a key as long as the list': job(1e5, 'items', (size) => [
    { ['k'.repeat(size)]: times(size, Number) },
    check({ [$.CHILD]: [$.CHILD, [$.ONE, $.STRING, $.NUMBER]] }),
    ({ value }) => Object.values(value)[0].length,
  ]),
  'any JSON, a wide map at the root': job(2e4, 'keys', (size) => [
    wideMap(size),
    check(anyJson),
    ({ value }) => Object.keys(value).length,
  ]),
  'any JSON, a wide map 90 lists deep': job(2e4, 'keys', (size) => [
    inLists(90, wideMap(size)),
    check(anyJson),
    ({ value }) => Object.keys(value.flat(90)[0]).length,
  ]),
  'any JSON, leaves at the root': job(1e5, 'leaves', (size) => [
    times(size, Number),
    check(anyJson),
    ({ value }) => value.length,
  ]),
  'any JSON, leaves 400 deep': job(1e5, 'leaves', (size) => [
    inLists(400, times(size, Number)),
    check(anyJson),
    ({ value }) => value.flat(400).length,
  ]),
  'recursive oneOf, bad leaves': job(4e3, 'levels in 100 chains', (size) => [
    chains(size, { next: 1 }),
    check(fromJsonSchema(listOfNodes({ oneOf: [branch('a', false), branch('b', false)] }))),
    ({ issues }) => issues.length === 100 && size,
  ]),
  'recursive allOf with defaults': job(4e3, 'levels in 100 chains', (size) => [
    chains(size, {}),
    check(
      fromJsonSchema(listOfNodes({ allOf: [branch('a', { default: 1 }), branch('b', { default: 2 })] }), {
        defaults: true,
      }),
    ),
    ({ value }) => value.length * depthOf(value[0]),
  ]),
  '$NEEDS, all invalid': job(1e5, 'maps', (size) => [
    times(size, () => ({ a: 1 })),
    check([$.CHILD, { [$.NEEDS]: { a: ['b'] } }]),
    ({ issues }) => issues.length === 1001 && size,
  ]),
  '$COERCE of combining marks': job(1e5, 'marks', (size) => [
    times(3, () => marks(size)),
    check([$.COERCE, [false, 0, $.DATE]]),
    ({ issues }) => issues.length === 3 && size,
  ]),
  '$SLUG of combining marks': job(1e5, 'marks', (size) => [
    marks(size),
    reshape($.SLUG),
    (slug) => slug === 'a' && size,
  ]),
  'text cleaners on markup that never ends': job(1e5, 'repeats', (size) => [
    ['<a ', '<a b= ', '<a b=\'c="', '<script></script ', '<<', '&#1', '-'].map((piece) => piece.repeat(size)),
    check([$.CHILD, [$.PIPE, $.STRIPTAGS, $.UNESCAPEHTML, [$.TRIMCHARS, { end: '-' }], [$.ENSURE, { end: '.' }]]]),
    ({ value }) => value.at(-1) === '.' && size,
  ]),
  '$MERGE of small maps': job(4e3, 'maps', (size) => [
    times(size, (index) => ({ [`k${index}`]: 1, all: { [`k${index}`]: 1 } })),
    reshape({ [$.MERGE]: ref('.') }),
    ({ all }) => Object.keys(all).length,
  ]),
  $EACH: job(1e5, 'records', (size) => [
    records(size),
    reshape([$.EACH, '', { key: ref('.id'), label: `#${ref('.name')}` }]),
    (rows) => rows.length,
  ]),
  $GROUP: job(1e5, 'records', (size) => [
    records(size),
    reshape([$.GROUP, 'name']),
    (groups) => Object.keys(groups).length,
  ]),
  $DISTINCT: job(1e5, 'records', (size) => [records(size), reshape($.DISTINCT), (items) => items.length]),
  '$IN, as long as the data': job(1e5, 'records', (size) => {
    const data = records(size)
    const matches = matcher({ id: { [$.IN]: data.map(({ id }) => id) } }, selectCommands)
    return [data, (list) => list.filter(matches), (found) => found.length]
  }),
}
