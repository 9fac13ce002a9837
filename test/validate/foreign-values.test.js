import assert from 'node:assert/strict'
import { FormApi } from '@tanstack/form-core'
import * as s from 'structlet'
import { test } from 'uvu'
import * as v from 'valibot'
import { z } from 'zod'
import { onEachEngine } from '../support/engines.js'
import { $, faults } from '../support/specs.js'

const each = onEachEngine(test)

each('$FILE checks the kind, the size and the type', ({ validator }) => {
  const photo = validator([$.FILE, { maxSize: 1500, types: ['image/*', 'application/pdf'] }], [], { messages: s.en })
  const file = (size, type) => new File(['x'.repeat(size)], 'a', { type })
  const good = file(1500, 'image/png')
  assert.equal(photo(good).value, good)
  assert.ok(photo(file(1, 'application/pdf;v=1')).value)
  assert.deepEqual(
    [file(1501, 'image/png'), file(1, 'text/html'), file(1, ''), { size: 1, type: 'image/png' }, undefined].map(
      (value) => photo(value).issues[0].message,
    ),
    [
      'Must be at most 1.5 kB',
      ...Array(2).fill('Must be of the type image/*, application/pdf'),
      'Must be a file',
      'Required',
    ],
  )
  assert.deepEqual(faults(validator({ a: $.FILE })({ a: new Blob([]) })), [])
  for (const wrong of [{ max: 1 }, { maxSize: '1' }, { types: 'image/*' }, { types: ['png'] }, 5])
    assert.throws(() => validator([$.FILE, wrong]), s.SpecError)
})

each("$STANDARD gives another library's output, and its issues at their places", ({ validator }) => {
  for (const schema of [
    z.object({ tags: z.array(z.string().trim()) }),
    v.object({ tags: v.array(v.pipe(v.string(), v.trim())) }),
  ]) {
    const check = validator({ post: [$.ONE, $.NULL, [$.STANDARD, schema]], other: [$.STANDARD, schema] })
    assert.deepEqual(check({ post: { tags: [' a'] }, other: { tags: [] } }).value.post, { tags: ['a'] })
    const { issues } = check({ post: null, other: { tags: ['a', 1] } })
    assert.deepEqual(
      issues.map(({ path, code }) => [path, code]),
      [[['other', 'tags', 1], '$STANDARD']],
    )
    assert.match(issues[0].message, /^Invalid/)
  }
  assert.throws(() => validator([$.STANDARD, z.string().refine(async () => false)])('a'), /Use \$ASYNC/)
  assert.throws(() => validator([$.STANDARD, {}]), s.SpecError)
})

const FORMATS = {
  URI: [
    ['urn:isbn:1', 'mailto:a@example.com', 'http://u:p@[::1]:80/a%20b?c=/?#d', 'file:///a', 'a:', 'http://[v1.a]/'],
    [
      '//example.com',
      '/a',
      'a b:c',
      'http://a b',
      'http://a/%2',
      'http://[1]/',
      'http://a:x/',
      'a:b#c#d',
      'http://ü.example',
      'a:b\n',
    ],
  ],
  HOSTNAME: [
    ['a', 'xn--bcher-kva.example', '1a.b'],
    ['', '-a', 'a-', 'a..b', 'a_b', 'a'.repeat(64), 'a\n'],
  ],
  BASE64: [
    ['', 'aA==', 'aGk=', 'a+/9'],
    ['a', 'aA=', 'a===', 'aA==aA==', 'a-_9', 'aGk=\n'],
  ],
  DURATION: [
    ['P1Y2M3DT4H5M6S', 'PT0S', 'P2W', 'P1Y1D'],
    ['P', 'PT', 'P1DT', 'P1S', 'P1D1Y', 'P1W1D', '1D', 'P-1D'],
  ],
  LOCALTIME: [
    ['09:30', '23:59:59', '00:00:00.125'],
    ['9:30', '24:00', '09:60', '09:30Z', '09:30:', '09:30.5'],
  ],
}

each('the formats take what their standards allow', ({ validator }) => {
  for (const [name, [good, bad]] of Object.entries(FORMATS)) {
    const check = validator($[name])
    assert.deepEqual(
      [...good, ...bad].filter((text) => !check(text).issues),
      good,
    )
  }
})

test('TanStack Form shows the issues of a validator that is wrapped in standard', async () => {
  const onSubmit = s.standard(s.validator({ email: s.$EMAIL }, { messages: s.en }))
  const form = new FormApi({ defaultValues: { email: 'ada' }, validators: { onSubmit } })
  await form.handleSubmit()
  assert.equal(form.state.errorMap.onSubmit.email[0].message, 'Must be a valid email address')
})

test.run()
