import { Binary, Decimal128, Long, ObjectId, UUID } from 'bson'
import assert from 'node:assert/strict'
import { fromMongo, transform } from 'structlet'
import { test } from 'uvu'
import { onEachEngine } from '../support/engines.js'
import { $, faults } from '../support/specs.js'

const behaviour = onEachEngine(test)

class Money {
  constructor(cents) {
    this.cents = cents
  }
  equals(other) {
    return this.cents === other.cents
  }
}

/** Each makes a new instance for a digit. */
const makers = [
  (digit) => new ObjectId(`${digit}`.repeat(24)),
  (digit) => new UUID(`${digit}`.repeat(32)),
  (digit) => Long.fromNumber(digit),
  (digit) => Decimal128.fromString(`${digit}.5`),
  (digit) => new Binary(Uint8Array.of(digit)),
  (digit) => Buffer.from([digit]),
  (digit) => new Money(digit),
]

behaviour('bytes, and instances that can tell, compare by value', ({ matcher }) => {
  for (const make of makers) {
    const others = [make(2), String(make(1)), ...makers.filter((other) => other !== make).map((other) => other(1))]
    const documents = [make(1), ...others].map((id) => ({ id }))
    const wanted = [{ [$.EQ]: make(1) }, { [$.IN]: [make(3), make(1)] }, [$.EXACT, make(1)]].map((id) => ({ id }))
    const unwanted = [{ [$.NE]: make(1) }, { [$.NIN]: [make(1)] }].map((id) => ({ id }))
    for (const query of [...wanted, fromMongo({ id: make(1) }), fromMongo({ id: { $in: [make(1)] } })])
      assert.deepEqual(documents.filter(matcher(query)), documents.slice(0, 1))
    for (const query of [...unwanted, fromMongo({ id: { $ne: make(1) } })])
      assert.deepEqual(documents.filter(matcher(query)), documents.slice(1))
    assert.equal(transform([[make(1)], [make(2)], [make(1)]], $.DISTINCT).length, 2)
  }
})

behaviour('any other instance is equal only to itself', ({ matcher }) =>
  assert.equal(matcher({ [$.IN]: [new Map()] })(new Map()), false),
)

behaviour('in a filter, null as an inclusive bound matches a missing field', ({ matcher }) =>
  assert.deepEqual([{}, { a: null }, { a: 1 }].map(matcher(fromMongo({ a: { $gte: null } }))), [true, true, false]),
)

behaviour('a BigInt may be a bound', ({ matcher, validator }) => {
  assert.deepEqual([1n, 3n, '3'].filter(matcher({ [$.GT]: 2n })), [3n])
  assert.deepEqual([1n, 3n].filter(matcher(fromMongo({ $lte: 2n }))), [1n])
  assert.deepEqual(['5', '10'].map(validator([$.COERCE, [$.RANGE, { min: 1n, max: 9n }]])).map(faults), [
    [],
    [':$RANGE'],
  ])
  assert.deepEqual(transform([10n, 9, 2n], [$.SORT, '']), [2n, 9, 10n])
})

test.run()
