import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { de, en, localize, selectCommands, validateCommands, validator, zh } from 'structlet'
import { test } from 'uvu'
import { $ } from '../support/specs.js'

const wordings = (spec, data, catalog = en) =>
  localize(validator(spec, validateCommands)(data).issues, catalog).map(({ message }) => message)

/** The codes that the source gives: written out, or the name of a check or converter that can refuse a value. */
const codesInSource = () => {
  const codes = new Set(['$TEST', '$ASYNC', '$ONEKEY', '$SOMEKEY'])
  for (const file of readdirSync('src', { recursive: true }).filter(
    (name) => name.endsWith('.ts') && !name.includes('messages'),
  )) {
    const source = readFileSync(`src/${file}`, 'utf8')
    for (const pattern of [
      /code: '([^']+)'/g,
      /refuse\([^\n]*, '([\w-]+)'\)/g,
      /(?:argumentCheck|comparison|formatCheck)\(\s*'(\$\w+)'/g,
    ]) {
      for (const [, code] of source.matchAll(pattern)) codes.add(code)
    }
    if (/converters.commands/.test(file) && /refuse\((?:'[^']*'|`[^`]*`)\)/.test(source))
      codes.add(/export const (\$\w+)/.exec(source)[1])
  }
  // It reports with the code of `$EMAIL`.
  codes.delete('$MAILBOX')
  return [...codes]
}

test('every issue code has a wording in each catalog', () => {
  const codes = codesInSource()
  assert.ok(codes.length > selectCommands.length)
  for (const catalog of [en, de, zh])
    assert.deepEqual(
      codes.filter((code) => !catalog[code]),
      [],
    )
})

test('en speaks to the person who fills in the form', () => {
  assert.deepEqual(
    wordings(
      {
        a: [$.LEN, { min: 8 }],
        b: $.EMAIL,
        c: $.INTEGER,
        d: [$.LEN, { max: 1 }],
        e: [$.RANGE, { gt: 0, max: 9 }],
        f: [$.EXACT, 'x', 'y'],
        g: { [$.GTE]: new Date('2024-01-01') },
      },
      { a: 'short', c: 1.5, d: [1, 2], e: 0, f: 'z', g: new Date(0) },
    ),
    [
      'Must be at least 8 characters',
      'Required',
      'Must be a whole number',
      'Must have at most 1 item',
      'Must be greater than 0 and at most 9',
      'Must be one of: x, y',
      'Must be at least 2024-01-01',
    ],
  )
})

test('no catalog echoes the value', () => {
  const specs = [
    ...validateCommands
      .filter(({ list }) => !list)
      .map(({ name }) => `\`${name}\``)
      .filter((name) => !/OPEN|PATH|FIELD/.test(name)),
    { x: 1 },
    [$.LEN, 1],
    [$.LIKE, '^x'],
    [$.ONE, 1, true],
    { [$.NE]: 'SECRET' },
    { [$.EQ]: { [$.FIELD]: 'other' } },
    [$.PARSEDATE, 'YYYY'],
  ]
  const issues = specs.flatMap((spec) =>
    ['SECRET', { SECRET: 1 }].flatMap(
      (v) => validator({ v: spec, other: '' }, validateCommands)({ v, other: 'SECRET too' }).issues ?? [],
    ),
  )
  assert.ok(issues.length > 80)
  for (const catalog of [en, de, zh])
    for (const { message } of localize(issues, catalog)) assert.doesNotMatch(message, /SECRET|undefined|\[object/)
})

test("a spec's own message stays, and so does one that the catalog lacks", () => {
  assert.deepEqual(
    wordings(
      [
        [$.MESSAGE, 'Mine', $.STRING],
        [$.TEST, () => 'Mine too'],
      ],
      [],
      de,
    ),
    ['Mine', 'Mine too'],
  )
  assert.deepEqual(wordings($.STRING, '', {}), ['Empty string at <root>'])
})

test.run()
