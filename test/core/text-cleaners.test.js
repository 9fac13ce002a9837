import fc from 'fast-check'
import assert from 'node:assert/strict'
import { SpecError } from 'structlet'
import { test } from 'uvu'
import { onEachEngine } from '../support/engines.js'
import { holds } from '../support/property.js'
import { $, faults } from '../support/specs.js'

const onEach = onEachEngine(test)

/** Each row is an input and its output, in a transform and in a validator. */
const gives = ({ transformer, validator }, spec, rows) => {
  const [transform, validate] = [transformer(spec), validator(spec)]
  for (const [input, output] of [...rows, [null, null], [undefined, undefined]])
    assert.deepEqual([transform(input), validate(input)], [output, { value: output }], input)
  assert.deepEqual(faults(validate(5)), [':type'])
}

onEach('$TRIMCHARS takes whole characters off each end', (engine) => {
  gives(
    engine,
    [$.TRIMCHARS, { start: '😀^]', end: '-\\' }],
    [
      ['😀^]😁-a-\\', '😁-a'],
      ['^-', ''],
      ['-a^', '-a^'],
      ['', ''],
    ],
  )
  for (const wrong of ['/', { left: '/' }, { start: 1 }])
    assert.throws(() => engine.validator([$.TRIMCHARS, wrong]), SpecError)
})

onEach('$ENSURE adds only what is absent', (engine) => {
  gives(
    engine,
    [$.ENSURE, { start: 'https://', end: '/' }],
    [
      ['a', 'https://a/'],
      ['https://a/', 'https://a/'],
    ],
  )
  gives(engine, [$.ENSURE, { end: '.md' }, $.TRIM], [[' a ', 'a.md']])
})

onEach('$STRIPTAGS keeps the text, and no markup', (engine) =>
  gives(engine, $.STRIPTAGS, [
    ['<!DOCTYPE html><p class=a title="1 > 0">Hi <b>you</b></p>', 'Hi you'],
    ["<a b='>' c=it's>a</a><br/>", 'a'],
    ['a<!-- <b> -->b<!-->c<!-- open', 'abc'],
    ['<SCRIPT>if (a<b) "</p></scripts>"</Script >a<style media=x>p{}</style><scripted>b', 'ab'],
    ['1 < 2 > 0, <3 &amp; x <y', '1 < 2 > 0, <3 &amp; x <y'],
    ['<a title="open>a</a>', 'a'],
  ]),
)

onEach('$UNESCAPEHTML undoes one level of $ESCAPEHTML', (engine) => {
  gives(engine, $.UNESCAPEHTML, [
    ['&amp;lt; &apos;&#39;&#x1F600;&#X41;&#0065;', "&lt; ''😀AA"],
    ['&copy; &#0; &#xD800; &#1114112; &lt &constructor;', '&copy; &#0; &#xD800; &#1114112; &lt &constructor;'],
  ])
  const roundTrip = engine.transformer([$.PIPE, $.ESCAPEHTML, $.UNESCAPEHTML])
  holds(
    100,
    fc.array(fc.constantFrom('&', 'lt;', '#39;', '<', '"', "'", 'a')),
    (parts) => roundTrip(parts.join('')) === parts.join(''),
  )
})

onEach('$PARSEINT reads the whole text, or nothing', (engine) => {
  gives(
    engine,
    [$.PARSEINT, 16],
    [
      [' -0xFf ', -255],
      ['0b1', 177],
      ['-0', 0],
      ['１０', 16],
      [' ', undefined],
    ],
  )
  const inBinary = engine.validator([$.PARSEINT, 2])
  assert.deepEqual(
    ['102', '1.0', '0x1', '0b', '1'.repeat(54)].flatMap((text) => faults(inBinary(text))),
    [':$PARSEINT', ':$PARSEINT', ':$PARSEINT', ':$PARSEINT', ':precision'],
  )
  for (const radix of [1, 37, 2.5, '16']) assert.throws(() => engine.validator([$.PARSEINT, radix]), SpecError)
})

test.run()
