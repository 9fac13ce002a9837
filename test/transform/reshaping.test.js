import { ObjectId } from 'bson'
import assert from 'node:assert/strict'
import { getall } from 'structlet'
import { test } from 'uvu'
import { onEachEngine } from '../support/engines.js'
import { $, deepFreeze, faults, outcome, ref } from '../support/specs.js'

const each = onEachEngine(test)

/** Each case is a spec, its data and its output, or a pattern for the error's message. */
const gives = (name, ...cases) =>
  each(name, ({ transformer }) => {
    for (const [spec, data, expected] of cases) {
      const run = () => transformer(spec)(data)
      if (expected instanceof RegExp) assert.throws(run, { message: expected })
      else assert.deepEqual(run(), expected)
    }
  })

const WRONG = /Wrong use|in backticks/
const ID = '0123456789abcdef01234567'
const byId = [$.LOOKUP, ref('users'), ref('key'), 'id']
const users = deepFreeze([{ id: 1, n: 'first' }, { id: 1, n: 'second' }, { id: '2' }, {}, null, { id: new Date(0) }])

gives(
  '$LOOKUP finds the first equal item, or nothing',
  [byId, { users, key: 1 }, users[0]],
  [byId, { users, key: 2 }, undefined],
  [byId, { users }, undefined],
  [byId, { key: 1 }, undefined],
  [byId, { users, key: new Date(0) }, users[5]],
  [[$.PIPE, byId, ref('.n')], { users: [{ id: new ObjectId(ID), n: 1 }], key: new ObjectId(ID) }, 1],
  [byId, { users: { a: 1 }, key: 1 }, /list/],
  [[$.LOOKUP, ref('users'), 0], { users }, /name the field/],
  [
    [$.FOR, '@k', ref('.'), [$.LOOKUP, { 1: 'one' }, ref('@k')]],
    [1, '1', 'constructor', '__proto__', null],
    ['one', 'one'],
  ],
  [[$.LOOKUP, ref('.'), 1], new Map([[1, 'one']]), 'one'],
  [[$.LOOKUP, 'users', 1, 'id'], {}, WRONG],
)

each('$LOOKUP reads a list once in a run, and afresh in the next', ({ transformer }) => {
  let reads = 0
  const table = Array.from({ length: 50 }, (_, id) => ({
    n: id,
    get id() {
      return (reads++, id)
    },
  }))
  const join = transformer([$.FOR, '@k', ref('keys'), [$.PIPE, [$.LOOKUP, ref('table'), ref('@k'), 'id'], ref('.n')]])
  assert.deepEqual([join({ table, keys: [3, 49, 3] }), reads], [[3, 49, 3], 50])
  table.push({ id: 50, n: 'new' })
  assert.deepEqual(join({ table, keys: [50] }), ['new'])
})

each('a table that is written out gives fresh values', ({ transformer }) => {
  const lookUp = transformer([$.LOOKUP, { a: [1] }, 'a'])
  lookUp({}).push(2)
  assert.deepEqual(lookUp({}), [1])
})

gives(
  '$PATCH changes only what it names',
  [[$.PATCH, { b: ref('none'), a: { gone: $.DELETE }, c: { n: 1 } }], deepFreeze({ b: 1 }), { b: 1, c: { n: 1 } }],
  [[$.PATCH, { key: [$.IF, { isPublic: true }, $.DELETE] }], { isPublic: true, key: 1 }, { isPublic: true }],
  [[$.PATCH, { key: [$.IF, { isPublic: true }, $.DELETE] }], { key: 1 }, { key: 1 }],
  [
    [$.PATCH, { a: ref('.b'), b: ref('.a') }, ref('in')],
    { in: { a: { x: 1 }, b: { y: 2 } } },
    { a: { y: 2 }, b: { x: 1 } },
  ],
  [{ [$.MERGE]: ref('.'), a: [$.PATCH, { x: $.DELETE }] }, { a: { x: 1, y: 2 } }, { a: { y: 2 } }],
  [[$.PATCH, { a: 1 }], null, null],
  [[$.PATCH, { a: { b: 1 } }], { a: 'text' }, /field a to be map/],
  [[$.PATCH, JSON.parse('{"__proto__":{"a":1}}')], {}, JSON.parse('{"__proto__":{"a":1}}')],
)

gives(
  'two keys that become the same are an error that names them',
  [[$.MAPKEYS, $.CAMEL], { user_id: 1, userId: 2 }, /user_id and userId give the key userId/],
  [[$.DEEPKEYS, $.LOWER], { l: [{ A: 1, a: 2 }] }, /A and a give the key a at l\.0/],
  [$.FROMENTRIES, [{ key: 1 }, { key: '1' }], /item 0 and item 1 give the key 1/],
  [$.FROMENTRIES, [{ value: 1 }], /scalar key/],
  [[$.MAPKEYS, [$.LOOKUP, { a: 'b' }, ref('.')]], { z: 1 }, /scalar key/],
)

gives(
  'keys and entries are only data',
  [[$.MAPKEYS, `x_${ref('.')}`], { a: { b: 1 } }, { x_a: { b: 1 } }],
  [[$.DEEPKEYS, $.UPPER], [{ at: new Date(0), s: 'a' }], [{ AT: new Date(0), S: 'a' }]],
  [[$.PIPE, $.ENTRIES, $.FROMENTRIES], JSON.parse('{"__proto__":null}'), JSON.parse('{"__proto__":null}')],
  [$.ENTRIES, [1], /map/],
)

gives(
  'items are picked, turned and thinned out',
  [[$.ITEM, -3], [1, 2], undefined],
  [[$.ITEM, 'toString'], {}, undefined],
  [[$.ITEM, 0], 'text', /list/],
  [$.REVERSE, deepFreeze([1, 2]), [2, 1]],
  [
    [$.DISTINCTBY, 'a.b'],
    [{ a: { b: [1] } }, {}, { a: { b: [1] }, n: 2 }, {}],
    [{ a: { b: [1] } }, {}, {}],
  ],
  [[$.MATCHES, { a: 1 }], undefined, false],
  [$.MIN, ['b', null, 'a'], 'a'],
  [$.MAX, [1, 'a'], /number/],
  [
    [$.SORT, { locale: 'de' }],
    ['z', 'ä', 'B', 1],
    [1, 'ä', 'B', 'z'],
  ],
  [
    [$.SORT, { by: '-n', locale: 'sv' }],
    [{}, { n: 'z' }, { n: 'ä' }],
    [{ n: 'ä' }, { n: 'z' }, {}],
  ],
  [[$.SORT, { by: 'n', lokale: 'de' }], [], WRONG],
)

const byKind = [$.EACH, '', [$.CASE, 'kind', { dot: { x: $.COPY }, 1: ref('.s') }]]

gives(
  '$CASE picks a template',
  [byKind, [{ kind: 'dot', x: 1 }, { kind: 1, s: 'a' }, null], [{ x: 1 }, 'a', null]],
  [byKind, [{ kind: 'box' }], /0\.kind to be one of 1, dot/],
)

test('** is any depth, none included, in the order of the document', () => {
  const data = { z: { n: 1, a: [{ n: 2 }] }, a: { n: 3 } }
  assert.deepEqual(
    [getall(data, '**.n'), getall(data, 'z.**.**.n')],
    [
      [1, 2, 3],
      [1, 2],
    ],
  )
  data.self = data
  assert.throws(() => getall(data, '**.n'), { name: 'LimitError' })
})

const AT = '2024-03-04T23:05:09.007Z'
const inZone = (pattern, zone, locale) => ({ pattern, zone, ...(locale && { locale }) })

gives(
  'dates are written in a zone and a language',
  [[$.FORMATDATE, 'YYYY-MM-DDTHH:mm:ss.SSSZ'], new Date(AT), AT],
  [[$.FORMATDATE, 'MMM D, YYYY hh:mm A'], '2024-03-04T00:05:00Z', 'Mar 4, 2024 12:05 AM'],
  [[$.FORMATDATE, inZone('D. MMMM YYYY H:mm', 'Asia/Kathmandu', 'de')], AT, '5. März 2024 4:50'],
  [[$.FORMATDATE, inZone('D MMMM', 'UTC', 'ru')], AT, '4 марта'],
  [[$.FORMATDATE, inZone('DD.MM.YYYY HH', 'America/New_York')], '2024-01-01T02:00Z', '31.12.2023 21'],
  [[$.FORMATDATE, inZone('DD.MM.', 'America/New_York')], '2024-03-04', '04.03.'],
  [[$.FORMATDATE, 'YYYY'], '2023-02-29', /exists/],
  [[$.FORMATDATE, 'YYYY'], 1709548200, /date/],
  ...['yyyy-MM-dd', inZone('YYYY', 'Mars/Olympus'), inZone('HH:mmZ', 'Europe/Paris'), inZone('YYYY', 'UTC', 'xx')].map(
    (pattern) => [[$.FORMATDATE, pattern], AT, WRONG],
  ),
)

gives(
  'dates are read with the same tokens',
  [[$.PARSEDATE, 'MMM D, YYYY h:mm A'], 'mar. 4, 2024 12:05 am', new Date('2024-03-04T00:05Z')],
  [[$.PARSEDATE, 'DMMMYYYY hA'], '4March2024 12PM', new Date('2024-03-04T12:00Z')],
  [[$.PARSEDATE, 'YYYY-MM-DD h A'], '2024-03-04 13 PM', /exists/],
  [
    [$.PARSEDATE, inZone('D. MMMM YYYY HH:mm', 'Europe/Berlin', 'de')],
    '27. Oktober 2024 02:30',
    new Date('2024-10-27T00:30Z'),
  ],
  [[$.PARSEDATE, inZone('DD.MM.YYYY HH:mm', 'Europe/Berlin')], '31.03.2024 02:30', /exists/],
  [[$.PARSEDATE, 'YYYY-MM-DD h:mm'], '', WRONG],
  [[$.FROMEPOCH, 's'], 1.5, new Date(1500)],
  [[$.FROMEPOCH, 'ms'], 1e20, /exists/],
  [[$.FORMATNUMBER, { style: 'currency', currency: 'USD' }], 1234.5, '$1,234.50'],
  [[$.FORMATNUMBER, { minimumFractionDigit: 2 }], 1, WRONG],
  [[$.FORMATNUMBER, {}], '1', /number/],
)

each('$UNIQUEBY reports the field of each later item', ({ validator }) => {
  const check = validator([$.UNIQUEBY, 'mail', [$.CHILD, { mail: [$.OPTIONAL, $.LOWER] }]])
  assert.deepEqual(faults(check([{ mail: 'a' }, {}, { mail: 'A' }, {}, { mail: 'a' }])), [
    '2.mail:$UNIQUEBY',
    '4.mail:$UNIQUEBY',
  ])
  assert.deepEqual(faults(check([{ mail: 1 }, { mail: 1 }])), ['0.mail:type', '1.mail:type'])
  const rows = validator([$.COERCE, [$.UNIQUEBY, 'id', [$.CHILD, { id: 0 }]]])
  assert.deepEqual(faults(rows({ 2: { id: '1' }, 7: { id: '1.0' } })), ['7.id:$UNIQUEBY'])
})

each('an error says where in the input its value came from', ({ transformer }) => {
  const orders = [
    { state: 'void', qty: 1, price: 2, note: 'n/a' },
    { state: 'paid', qty: 1, note: 'n/a', price: 'n/a', text: ' x ', lines: [] },
    { state: 'paid', qty: 1, price: 'n/a', text: '1' },
  ]
  const errorOf = (spec) => outcome(() => transformer(spec)({ rate: 'n/a', orders })).error
  const originsOf = (spec) => errorOf(spec).issues.map(({ inputPath }) => inputPath.join('.'))
  const perPaid = (total) => [
    $.FOR,
    '@o',
    [$.FILTER, { state: 'paid' }, ref('orders')],
    { note: ref('@o.note'), total },
  ]
  const prices = ['orders.1.price', 'orders.2.price']
  assert.deepEqual(originsOf(perPaid([$.MUL, ref('@o.qty'), ref('@o.price')])), prices)
  assert.deepEqual(originsOf(perPaid([$.ROUND, 0, ref('rate')])), ['rate', 'rate'])
  assert.deepEqual(originsOf(perPaid([$.PIPE, ref('.text'), $.TRIM, $.TONUMBER])), ['orders.1.text'])
  assert.deepEqual(originsOf(perPaid([$.ROUND, 0, ref('.lines')])), ['orders.1.lines'])
  assert.deepEqual(originsOf({ sum: [$.PIPE, [$.GETALL, 'orders.*.price'], $.SUM] }), prices)
  assert.deepEqual(originsOf({ sum: [$.PIPE, [$.GETALL, 'orders.*.price'], [$.TAKE, 2], $.SUM] }), ['orders'])
  const { message, issues } = errorOf({ first: [$.ROUND, 0, ref('rate')] })
  assert.deepEqual(issues[0].path, ['first'])
  assert.match(message, /to be number.* \(from rate in the input\)$/)
})

test.run()
