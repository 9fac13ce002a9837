import assert from 'node:assert/strict'
import { validateCommands, validator } from 'structlet'
import { test } from 'uvu'
import { $ } from '../support/specs.js'

const table = {
  EMAIL: [
    ['a+b@sub.example.co', 'A.B@EXAMPLE.COM', 'a@xn--mnchen-3ya.de'],
    [
      'a@localhost',
      'a..b@example.com',
      'a@-x.com',
      'a@1.2.3.4',
      '"a"@example.com',
      'a@b@example.com',
      `${'a'.repeat(65)}@example.com`,
    ],
  ],
  URL: [
    ['https://example.com/a?b#c', 'postgres://u:p@[::1]:5432/db', 'https://münchen.de'],
    [
      'example.com',
      'https://',
      'http:example.com',
      'https:///a',
      'JavaScript://x/%0aalert(1)',
      'https://a b',
      'https://a\\b',
      'https://a:99999',
    ],
  ],
  UUID: [['2EB8AA08-AA98-11EA-B4AA-73B441D16380'], ['2eb8aa08aa9811eab4aa73b441d16380']],
  IPV4: [
    ['0.0.0.0', '255.255.255.255'],
    ['256.0.0.1', '01.2.3.4', '1.2.3', '1.2.3.4.', '１.2.3.4'],
  ],
  IPV6: [
    ['::', '::ffff:192.0.2.1', '1:2:3:4:5:6:7:8', '1:2:3:4:5:6:7::'],
    ['1::2::3', ':::', '1:2:3:4:5:6:7', '::1%eth0', '1:2:3:4:5:6:7:1.2.3.4'],
  ],
  CIDR: [
    ['0.0.0.0/0', '::/128'],
    ['10.0.0.0/33', '10.0.0.0/08', '10.0.0.0', '::/129'],
  ],
  HEX: [['0aF'], ['0x1']],
  HEXCOLOR: [
    ['#abcd', '#AABBCC'],
    ['#abcde', 'abc'],
  ],
  CARD: [
    ['4111111111111111', '3782-822463-10005', '5555 5555 5555 4444'],
    ['4111111111111112', '0000000000000000', '4111  1111 1111 1111'],
  ],
  PHONE: [['+4930123456'], ['030123456', '+0123', '+49 30 123456']],
  ISODATE: [
    ['2000-02-29', '0001-01-01'],
    ['1900-02-29', '2024-04-31', '2024-1-1'],
  ],
  ISOTIME: [
    ['23:59:60Z', '15:59:60-08:00', '00:00:00.123456z'],
    ['12:00:60Z', '24:00:00Z', '12:00:00'],
  ],
  ISODATETIME: [['2024-01-01t00:00:00+23:59'], ['2024-01-01 00:00:00Z', '2024-01-01']],
  ALPHA: [
    ['हिन्दी', 'e\u0301', '𐐀'],
    ['a1', 'a b', '\u0301'],
  ],
  ALNUM: [['a٣'], ['a_', '½']],
}

for (const [name, [good, bad]] of Object.entries(table)) {
  const validate = validator($[name], validateCommands)

  test(`$${name} accepts exactly what it says`, () => {
    for (const text of good) assert.deepEqual(validate(text), { value: text })
    for (const text of [...bad, '', `${good[0]}\n`, ` ${good[0]}`])
      assert.equal(validate(text).issues?.[0].code, `$${name}`, text)
    assert.equal(validate([good[0]]).issues[0].code, 'type')
  })

  test(`$${name} refuses a megabyte of near-matching text`, () => {
    for (const text of good) {
      for (const cut of [1, text.length >> 1, text.length - 1]) {
        assert.equal(
          validate(`${text.slice(0, cut)}${text.slice(cut - 1, cut + 1).repeat(500000)}\0`).issues[0].code,
          `$${name}`,
        )
      }
    }
  })
}

test.run()
