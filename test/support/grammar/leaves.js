import { $ } from '../specs.js'

// A recipe gives `[spec, ...values that it should accept]`.

const bare = (name, ...values) => [name, () => [$[name], ...values]]

/** The checks without an argument. */
export const types = Object.fromEntries([
  bare('STRING', 'a', 'bb', '1'),
  bare('TEXT', 'a', '', ' '),
  bare('NUMBER', 1, 1.5, 0),
  bare('INTEGER', 1, -3),
  bare('DECIMAL', 1.5),
  bare('BOOLEAN', true, false),
  bare('NULL', null),
  bare('NIL', null, undefined),
  bare('MAP', {}, { a: 1 }),
  bare('LIST', [], [1, 'a']),
  bare('ANY', 1, 'a', undefined),
  bare('UNIQUE', [1, 2], [{ a: 1 }, { a: 2 }]),
  bare('DATE', new Date('2024-03-04')),
  bare('BIGINT', 5n),
  bare('FUNCTION', Math.abs),
  bare('INSTANCE', new Date(0)),
  ['INSTANCEOF', () => [[$.INSTANCEOF, Date], new Date(0)]],
  bare('ALNUM', 'a1'),
  bare('ALPHA', 'a'),
  bare('CARD', '4242 4242 4242 4242'),
  bare('CIDR', '192.0.2.0/24'),
  bare('EMAIL', 'ada@example.com'),
  bare('HEX', 'c0ffee'),
  bare('HEXCOLOR', '#0af'),
  bare('IPV4', '192.0.2.1'),
  bare('IPV6', '::1'),
  bare('ISODATE', '2024-02-29'),
  bare('ISOTIME', '08:30:00Z'),
  bare('ISODATETIME', '2024-02-29T08:30:00Z'),
  bare('PHONE', '+4930123'),
  bare('URI', 'urn:a'),
  bare('HOSTNAME', 'example.com', 'a'),
  bare('BASE64', 'aGk='),
  bare('DURATION', 'P1D'),
  bare('LOCALTIME', '09:30'),
  bare('URL', 'https://example.com'),
  bare('UUID', '00000000-0000-0000-0000-000000000001'),
])

/** The checks with one argument, as `[argument, ...values]`. */
export const operators = {
  GT: ({ pick }) => pick([0, 1, 1.5], [1, 2], ['a', 'bb']),
  GTE: ({ pick }) => pick([1, 1, 2], [0, 0], ['2024-01-01', '2024-02-29']),
  LT: ({ pick }) => pick([2, 1, 0], [1, 0]),
  LTE: ({ pick }) => pick([1, 1, -3], [2, 2]),
  EQ: ({ pick }) => pick([1, 1], ['a', 'a'], [true, true], [{ a: [1] }, { a: [1] }], [null, null]),
  NE: ({ pick }) => pick([1, 2], ['a', 'bb'], [false, true]),
  IN: ({ pick }) => pick([[1, 2], 1, 2], [['a', 'bb'], 'a'], [[1, 'a', null], 1, 'a']),
  NIN: ({ pick }) => pick([[0, 2], 1], [['a'], 'bb']),
  LEN: ({ pick }) => pick([{ min: 1 }, 'a', 'bb'], [{ max: 2 }, 'a'], [1, '😀'], [{ min: 1, max: 3 }, 'bb']),
  RANGE: ({ pick }) => pick([{ min: 0 }, 0, 1], [{ gt: 0, max: 2 }, 1.5, 2]),
  MULTIPLE: ({ pick }) => pick([0.5, 1, 1.5], [2, 2, 0]),
  MOD: () => [[2, 1], 1],
  EXISTS: ({ pick }) => pick([true, 'a'], [false, undefined]),
  LIKE: ({ pick }) => pick(['^a', 'a'], [['B$', 'i'], 'bb']),
}

/** The operators that take queries. `query` draws one. */
export const logic = {
  AND: ({ times }, query) => times(2, query),
  OR: ({ times }, query) => [query(), ...times(2, query)],
  NOR: ({ times }, query) => times(2, query),
  NOT: (_draw, query) => query(),
  SOME: (_draw, query) => query(),
  EVERY: (_draw, query) => query(),
  AT: ({ pick }, query) => [pick('a', 'a.b'), query()],
}

const text = (name) => bare(name, ' Ada Lovelace ', 'a')

/** A converter with arguments is a list, to which an inner spec may be added. */
export const converters = Object.fromEntries([
  ...'TRIM SQUISH LOWER UPPER CAPITALIZE TITLE CAMEL SNAKE SLUG ESCAPEHTML'.split(' ').map(text),
  bare('STRIPTAGS', '<b>a</b>', 'a'),
  bare('UNESCAPEHTML', '&lt;', 'a'),
  ['TRIMCHARS', () => [[$.TRIMCHARS, { start: 'a ', end: 'b' }], 'a1b', 'bb']],
  ['ENSURE', () => [[$.ENSURE, { start: 'a' }], 'a', 'bb']],
  ['PARSEINT', () => [[$.PARSEINT, 16], 'bb', '1', '']],
  bare('TONUMBER', '1.5', 2, ''),
  bare('TOINTEGER', '1', ' '),
  bare('TOBOOLEAN', 'on', false),
  bare('TODATE', '2024-03-04', ''),
  bare('TOSTRING', 1, true),
  bare('TOLIST', 1, ['a']),
  bare('FROMJSON', '{"a":1}', '[1]'),
  ['REPLACE', () => [[$.REPLACE, 'a', 'b'], 'aa']],
  ['ROUND', () => [[$.ROUND, 0], 1.5]],
  ['CLAMP', () => [[$.CLAMP, { max: 1 }], 2, 0]],
  [
    'JOIN',
    () => [
      [$.JOIN, ','],
      ['a', 1],
    ],
  ],
  ['SPLIT', () => [[$.SPLIT, ','], 'a,b']],
  ['SLICE', () => [[$.SLICE, 0, 1], 'bb', [1, 2]]],
  ['PARSEDATE', () => [[$.PARSEDATE, 'DD.MM.YYYY'], '04.03.2024', '']],
  ['FORMATDATE', () => [[$.FORMATDATE, 'D MMM YYYY'], '2024-03-04', new Date(0), '']],
  ['FROMEPOCH', () => [[$.FROMEPOCH, 's'], 1]],
  ['FORMATNUMBER', () => [[$.FORMATNUMBER, { locale: 'de-DE' }], 1.5]],
  ['PARSENUMBER', () => [[$.PARSENUMBER, 'de-DE'], '1,5']],
])
