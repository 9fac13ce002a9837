import assert from 'node:assert/strict'
import { test } from 'uvu'
import { onEachEngine } from '../support/engines.js'
import { $, faults } from '../support/specs.js'

const behaviour = onEachEngine(test)

/** Each row is inputs and what they all become. `refused` names the code. */
const refused = (code) => ({ code })

const day = new Date('2024-03-04')
const moment = new Date('2024-03-04T10:30:00Z')

const table = [
  [
    $.TONUMBER,
    [['5', ' 5 ', '\u00a05\u202f', '+5', '５', '5.0', '05', '5.', '\ufeff5', 5, 5n], 5],
    [['1e3', '1E3', '1 000', '1\u00a0000'], 1000],
    [['-.5', '−0.5'], -0.5],
    [['0.10000000000000001'], 0.1],
    [['', ' ', '\u00a0'], undefined],
    [['1,5', '1,234', '1.234,5'], refused('ambiguous-number')],
    [['9007199254740993', '1e999', '1e-999', '1.00000000000000000001', 2n ** 60n], refused('precision')],
    [['0x10', 'Infinity', '12 34', '10²', '5 €', '1_000', '--5', true, NaN, []], refused('type')],
  ],
  [
    $.TOINTEGER,
    [['12', '12.0', '1.2e1'], 12],
    [['1.5', 1.5], refused('type')],
    [['1e21', 2 ** 53], refused('precision')],
  ],
  [
    $.TOBOOLEAN,
    [['true', 'YES', ' On ', '1', '１', 1, true], true],
    [['False', 'no', 'OFF', '0', 0], false],
    [[' '], undefined],
    [['y', '2', ['1']], refused('type')],
  ],
  [
    $.TODATE,
    [['2024-03-04', ' 2024-3-4 ', '2024/03/04', '２０２４-０３-０４', day], day],
    [
      [
        '2024-03-04T10:30',
        '2024-03-04 10:30:00',
        '2024-03-04t10:30:00.000z',
        '2024-03-04 12:00+01:30',
        '2024-03-04T05:30:00-0500',
      ],
      moment,
    ],
    [['0099-01-01'], new Date('0099-01-01')],
    [[''], undefined],
    [['03/04/2024', '3.4.24'], refused('ambiguous-date')],
    [['2023-02-29', '2024-13-01', '2024-01-01 24:00', '2024-01-01T10:60'], refused('no-such-date')],
    [['March 4', '2024', 1700000000, new Date(NaN)], refused('type')],
  ],
  [
    [$.PARSEDATE, 'DD.MM.YYYY'],
    [['04.03.2024', ' 4.3.2024 '], day],
    [['31.02.2024'], refused('no-such-date')],
    [['04-03-2024', '04.03.24'], refused('$PARSEDATE')],
  ],
  [
    [$.PARSEDATE, 'YYYYMMDD HH:mm'],
    [['20240304 10:30'], moment],
    [['202434 10:30'], refused('$PARSEDATE')],
  ],
  [
    [$.PARSENUMBER, 'de-DE'],
    [['1.234,5', '1234,5', '1 234,5'], 1234.5],
    [['1.5', '1,2,3', '12.34,5', '0.123'], refused('$PARSENUMBER')],
  ],
  [
    [$.PARSENUMBER, 'fr-FR'],
    [['1\u202f234,5', '1 234,5'], 1234.5],
    [['1.5'], refused('$PARSENUMBER')],
  ],
  [
    [$.PARSENUMBER, 'en-IN'],
    [['12,34,567.5'], 1234567.5],
  ],
  [
    [$.PARSENUMBER, 'de-CH'],
    [["1'234.5", '1’234.5'], 1234.5],
  ],
  [
    [$.PARSENUMBER, 'ar-EG'],
    [['١٬٢٣٤٫٥'], 1234.5],
  ],
  [
    $.TOSTRING,
    [[1.5], '1.5'],
    [[false], 'false'],
    [[day], day.toISOString()],
    [[{}, [], NaN, new Date(NaN)], refused('type')],
  ],
  [
    $.FROMJSON,
    [['{"a":"9007199254740993\\""}'], { a: '9007199254740993"' }],
    [['[9007199254740993]', '1e999'], refused('precision')],
    [['{', ''], refused('$FROMJSON')],
  ],
  [$.TRIM, [['\u00a0a\t'], 'a'], [[1], refused('type')]],
  [$.CAMEL, [['user id', 'user_id', 'UserId', 'USER-ID'], 'userId']],
  [$.SNAKE, [['größeInCm', 'Größe in cm'], 'größe_in_cm']],
  [$.SLUG, [["L'Été à Straße 5", 'lete-a-strasse-5'], 'lete-a-strasse-5'], [['東京 タワー'], '東京-タワー']],
  [$.CAPITALIZE, [['𐐨x'], '𐐀x']],
  [$.ESCAPEHTML, [['<a href="x">&\'</a>'], '&lt;a href=&quot;x&quot;&gt;&amp;&#39;&lt;/a&gt;']],
  [
    [$.SPLIT, ''],
    [['a😀'], ['a', '😀']],
    [[''], []],
  ],
  [
    [$.JOIN, ','],
    [[[1, null], [{}]], refused('$JOIN')],
    [['a'], refused('type')],
  ],
  [
    [$.SLICE, 1, null],
    [['😀ab'], 'ab'],
    [[[1, 2]], [2]],
  ],
  [
    [$.ROUND, 2],
    [[1.005], 1.01],
    [[-1.005], -1.01],
    [[-0.001], 0],
    [[1e300], 1e300],
    [['1'], refused('type')],
  ],
  [
    [$.ROUND, -2],
    [[1250], 1300],
  ],
  [
    [$.CLAMP, { min: 0 }],
    [[-1], 0],
    [[7], 7],
  ],
]

for (const [spec, ...rows] of table) {
  behaviour(`${spec} converts or names the cause`, ({ validator, transformer }) => {
    for (const [inputs, expected] of [...rows, [[undefined], undefined], [[null], null]]) {
      for (const input of inputs) {
        if (expected?.code) {
          assert.deepEqual(faults(validator(spec)(input)), [`:${expected.code}`], String(input))
          assert.throws(() => transformer(spec)(input), { name: 'TransformError' })
        } else assert.deepEqual([validator(spec)(input), transformer(spec)(input)], [{ value: expected }, expected])
      }
    }
  })
}

test.run()
