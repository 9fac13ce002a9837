import assert from 'node:assert/strict'
import { fromForm, transform } from 'structlet'
import { test } from 'uvu'
import { onEachEngine } from '../support/engines.js'
import { $, faults, ref } from '../support/specs.js'

const behaviour = onEachEngine(test)

const form = (text) => fromForm(new URLSearchParams(text))

behaviour('a field may be keyed by an id', ({ validator }) => {
  assert.deepEqual(form('qty[1]=1&qty[1042]=2&big[12345678901234567890]=3'), {
    qty: { 1: '1', 1042: '2' },
    big: { '12345678901234567890': '3' },
  })
  const checkCart = validator([$.COERCE, { qty: { [$.CHILD]: $.INTEGER } }])
  for (const id of [7, 1042]) assert.deepEqual(checkCart(form(`qty[${id}]=2`)), { value: { qty: { [id]: 2 } } })
})

behaviour('skipped rows are not made up, and an issue names the row as the form did', ({ validator }) => {
  const checkRows = validator([$.COERCE, { r: [$.CHILD, { q: 1 }] }])
  for (const [first, second] of [
    ['r[0].q', 'r[2].q'],
    ['r.0.q', 'r.2.q'],
    ['r[0][q]', 'r[1700000000000][q]'],
  ]) {
    assert.deepEqual(checkRows(form(`${first}=2&${second}=5`)), { value: { r: [{ q: 2 }, { q: 5 }] } })
    assert.deepEqual(faults(checkRows(form(`${first}=2&${second}=x`))), [`r.${/\d+/.exec(second)}.q:type`])
  }
})

behaviour('under $COERCE, a line break counts as one character', ({ validator }) => {
  const spec = [$.LEN, { max: 3 }, $.STRING]
  assert.deepEqual(
    [[$.COERCE, spec], spec].map((each) => validator(each)('a\r\nb').value),
    ['a\r\nb', undefined],
  )
})

behaviour('under $COERCE, another field or a path default tells the type too', ({ validator }) => {
  const spec = [$.COERCE, { pin: 0, again: [$.EQ, { [$.FIELD]: '.pin' }], spare: ref('.pin') }]
  assert.deepEqual(validator(spec)({ pin: '12', again: '12', spare: '7' }), { value: { pin: 12, again: 12, spare: 7 } })
})

behaviour('a refusal names its cause', ({ validator }) => {
  const message = (spec, data) => validator(spec)(data).issues[0].message
  assert.match(message($.TODATE, 'March 4'), /YYYY-MM-DD/)
  assert.match(message([$.COERCE, 1], '12 kg'), /1234\.5/)
  assert.match(message([$.PARSENUMBER, 'de-DE'], '1.5'), /12\.345,6/)
  assert.match(message($.ISODATETIME, '2024-03-04'), /T08:30:00Z/)
  assert.match(message($.URL, 'example.com'), /scheme/)
  assert.doesNotMatch(message($.URL, 'https://exa mple.com'), /scheme/)
  for (const [text, position] of [
    ['{"a":1,}', 7],
    ['[1 2]', 3],
    ['{"a" 1}', 5],
    ['"a\\x"', 2],
    ['[tru]', 1],
    ['{"a":[1', 7],
    ['1 1', 2],
    ['', 0],
    ['[1}', 2],
  ])
    assert.match(message($.FROMJSON, text), new RegExp(`position ${position} `), text)
  assert.match(message($.FROMJSON, '{\n  "a": x}'), /line 2, column 8/)
})

behaviour('a message shows an invisible character as an escape', ({ validator }) => {
  assert.deepEqual(
    validator({ n: [$.EXACT, 'a'] })({ n: 'a\u200b b\n', 'n\u00a0': 1 }).issues.map(({ message }) => message),
    [
      'Expected field n to be exactly equal to a, but found string: a\\u{200b} b\\u{a}.',
      'Unexpected keys at field <root>: n\\u{a0}',
    ],
  )
})

test('the plural of an acronym stays in its word', () =>
  assert.deepEqual(transform(['userIDs', 'URLsToFetch', 'parseHTTPServer', 'isAsync'], [$.EACH, '', $.SNAKE]), [
    'user_ids',
    'urls_to_fetch',
    'parse_http_server',
    'is_async',
  ]))

test.run()
