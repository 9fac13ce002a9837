import assert from 'node:assert/strict'
import { getall, transform, TransformError } from 'structlet'
import { test } from 'uvu'
import { onEachEngine } from '../support/engines.js'
import { $, deepFreeze, outcome, ref } from '../support/specs.js'

const behaviour = onEachEngine(test)

const shop = {
  currency: 'EUR',
  store: {
    name: 'S',
    orders: [
      {
        id: 7,
        lines: [
          { price: 2, count: 3 },
          { price: 5, count: 1 },
        ],
      },
    ],
  },
}

/** A behaviour, then data, spec and output. Key order counts. */
const table = [
  ['keys follow the spec', { a: 1, b: 2 }, { b: $.COPY, a: $.COPY }, { b: 2, a: 1 }],
  [
    'data is never read as a spec',
    { a: ref('b'), b: 1, c: { [$.COPY]: $.WHEN } },
    [ref('a'), 'x`a`', ref('c')],
    [ref('b'), 'x`b`', { [$.COPY]: $.WHEN }],
  ],
  [
    'a path does not go into text',
    { s: 'abc', l: [1] },
    [ref('s.length'), ref('s.0'), ref('l.length'), ref('l.map')],
    [1],
  ],
  ['above the root there is nothing', { a: 1 }, { x: ref('..a'), y: ref('.a') }, { y: 1 }],
  [
    'dots climb the data, not the spec',
    shop,
    {
      r: [
        $.EACH,
        'store.orders',
        [$.EACH, '.lines', { order: ref('...id'), store: ref('.....name'), currency: ref('......currency') }],
      ],
    },
    {
      r: [
        [
          { order: 7, store: 'S', currency: 'EUR' },
          { order: 7, store: 'S', currency: 'EUR' },
        ],
      ],
    },
  ],
  [
    'a sibling source needs two dots outside a template',
    { l: [1] },
    { a: [$.EACH, '.l', 0], b: [$.EACH, '..l', 0], l: [$.EACH, '.', 0] },
    { a: [], b: [0], l: [0] },
  ],
  [
    '$EACH has no items in null or a scalar',
    { n: null, s: 'ab' },
    [
      [$.EACH, 'n', 0],
      [$.EACH, 's', 0],
    ],
    [[], []],
  ],
  [
    'a map in a command template is at the item',
    [{ n: 1 }],
    [$.EACH, '', [$.IF, { n: 1 }, { n: $.COPY, k: $.KEY, size: ref('..length') }]],
    [{ n: 1, k: '0', size: 1 }],
  ],
  [
    'a pipe keeps the item as the dot of its commands',
    shop,
    [$.EACH, 'store.orders.0.lines', [$.PIPE, ref('.price'), [$.MUL, $.COPY, ref('.count')], 'is `.`']],
    ['is 6', 'is 5'],
  ],
  [
    '$MERGE goes where it stands, and under its neighbours',
    { m: { b: { x: 1 }, c: 1, a: 0 } },
    { a: 1, [$.MERGE]: ref('m'), z: 1, b: { y: 2 } },
    { a: 1, b: { x: 1, y: 2 }, c: 1, z: 1 },
  ],
  [
    'the lower suffix of $MERGE wins, in any order',
    { p: { v: 'p' }, q: { v: 'q' } },
    { [$.MERGE1]: ref('p'), [$.MERGE0]: ref('q') },
    { v: 'q' },
  ],
  ['$PACK keeps the keys of a map', { m: { b: 1, a: 2 } }, { [$.PACK]: ['m', $.COPY] }, { a: 2, b: 1 }],
  [
    '$PACK builds a key from text',
    [{ a: 'x', n: 1 }],
    { [$.PACK]: ['', { [$.KEY]: '`a`-`.n`', [$.VAL]: $.KEY }] },
    { 'x-1': 'x-1' },
  ],
  [
    '$DEFS names a recursive template',
    { n: 1, kids: [{ n: 2 }] },
    [$.DEFS, { t: { v: ref('.n'), kids: [$.EACH, '.', [$.REF, 't']] } }, [$.REF, 't']],
    { v: 1, kids: [{ v: 2, kids: [] }] },
  ],
  ['rare forms work in a source too', { k: 'l', all: { l: [1] } }, [$.EACH, 'all.$GET:k$', $.COPY], [1]],
  ['$FORMAT keeps null for a number', [null, '7.9', true], [$.FORMAT, 'integer'], [null, 7, 1]],
  [
    '$SORT is stable, by several keys, with missing last',
    [{ a: 1, b: 1 }, { b: 0 }, { a: 2, b: 1 }, { a: null }, { a: 1, b: 0 }, { a: 1, b: 1, z: 1 }],
    [$.SORT, ['-a', 'b']],
    [{ a: 2, b: 1 }, { a: 1, b: 0 }, { a: 1, b: 1 }, { a: 1, b: 1, z: 1 }, { b: 0 }, { a: null }],
  ],
  ['$SORT orders numbers as numbers, before text', ['a', 10, 9], [$.SORT, ''], [9, 10, 'a']],
  [
    'a missing source is empty',
    {},
    {
      f: [$.FILTER, {}],
      s: [$.SORT, ''],
      t: [$.TAKE, 1],
      g: [$.GROUP, 'a'],
      d: $.DISTINCT,
      l: $.FLAT,
      c: $.COUNT,
      u: $.SUM,
      a: $.AVG,
      m: $.MIN,
      x: $.MAX,
    },
    { f: [], s: [], t: [], g: {}, d: [], l: [], c: 0, u: 0 },
  ],
  ['$MAX takes dates', [new Date(1), null, new Date(2)], $.MAX, new Date(2)],
  ['$ALT of nothing is missing', { a: null }, { x: [$.ALT, ref('a'), ref('b')] }, {}],
  [
    '$FILTER compares fields',
    [
      { a: 1, b: 2 },
      { a: 2, b: 1 },
    ],
    [$.FILTER, { a: { [$.GT]: { [$.FIELD]: '.b' } } }],
    [{ a: 2, b: 1 }],
  ],
]

for (const [name, data, spec, expected] of table) {
  behaviour(name, ({ transformer }) =>
    assert.equal(JSON.stringify(transformer(deepFreeze(spec))(deepFreeze(data))), JSON.stringify(expected)),
  )
}

behaviour('wrong data is a TransformError with its path', ({ transformer }) => {
  const wrong = [
    [[$.FILTER, {}], 'x', 'v'],
    [$.SUM, [1, '2'], 'v.1'],
    [$.MIN, [true], 'v.0'],
    [$.COUNT, {}, 'v'],
    [[$.GROUP, 'k'], [{ k: 1 }, {}], 'v.1'],
    [[$.ADD, $.COPY, 1], '1', 'v'],
    [[$.ADD, $.COPY, 1], null, 'v'],
    [[$.DIV, 1, $.COPY], 0, 'v'],
    [[$.ADD, [$.DIV, 1, $.COPY], 1], 0, 'v'],
    [[$.FORMAT, 'number'], { n: [' '] }, 'v.n.0'],
    [[$.FORMAT, 'integer'], '9007199254740993', 'v'],
    [{ [$.PACK]: ['.', { [$.KEY]: 'k' }] }, [{}], 'v.0'],
    [{ [$.MERGE]: $.COPY }, 5, 'v'],
    [[$.EACH, '.', { n: $.TONUMBER }], [{ n: 1 }, { n: 'x' }], 'v.1.n'],
  ]
  for (const [spec, value, path] of wrong) {
    const { error } = outcome(() => transformer({ v: spec })({ v: value }))
    assert.ok(error instanceof TransformError, JSON.stringify(spec))
    assert.deepEqual(
      error.issues.map((issue) => issue.path.join('.')),
      [path],
    )
  }
})

behaviour('literals are fresh on every call', ({ transformer }) => {
  const run = transformer({ list: [{}] })
  assert.notEqual(run().list[0], run().list[0])
})

behaviour('meta is read by its path forms', ({ transformer }) => {
  const meta = deepFreeze({ field: 'b', site: { name: 'S' } })
  assert.deepEqual(transformer([ref('$META:field$'), ref('site$~name'), ref('$META:none$')], [], { meta })({ b: 1 }), [
    1,
    'S',
  ])
})

test('extra data lies under the data, and errs collects the messages', () => {
  assert.deepEqual(transform({ a: { x: 1 } }, ref('a'), { extra: deepFreeze({ a: { x: 0, y: 2 } }) }), { x: 1, y: 2 })
  const errs = []
  assert.equal(transform({}, { a: [$.FORMAT, 'number', 'x'], b: 1 }, { errs }).b, 1)
  assert.deepEqual(errs, ['Expected field a to be number, but found string: x.'])
})

test('a class instance in the spec passes by reference, and $APPLY cannot change the input', () => {
  const instance = new (class Money {})()
  assert.equal(transform({}, { m: instance }).m, instance)
  assert.deepEqual(transform(deepFreeze([2, 1]), [$.APPLY, (list) => list.sort()]), [1, 2])
})

test('getall reads both spellings, maps too, and keeps null', () => {
  const data = { o: [{ l: { b: null, a: [1] } }, 5, { l: [2] }] }
  for (const path of ['o[*].l[*]', 'o.*.l.*', ['o', '*', 'l', '*']])
    assert.deepEqual(getall(data, path), [[1], null, 2])
  assert.deepEqual(getall(data, 'o[2].l[0]'), [2])
})

test.run()
