import assert from 'node:assert/strict'
import { transform } from 'structlet'
import { test } from 'uvu'
import { onEachEngine } from '../support/engines.js'
import { $, deepFreeze, ref } from '../support/specs.js'

const behaviour = onEachEngine(test)

const merged = (fields) => ({ [$.MERGE]: ref('.'), ...fields })

behaviour("a command's result replaces a merged value at any depth, and a path is laid over it", ({ transformer }) => {
  const data = deepFreeze({ m: { l: [{ n: 2, admin: true }, { n: 1 }], keep: 1 }, more: { x: 1 } })
  const sorted = [{ n: 1 }, { n: 2, admin: true }]
  for (const l of [
    [$.SORT, 'n'],
    [$.PIPE, [$.SORT, 'n'], ref('.')],
    [$.DEFS, { s: [$.SORT, 'n'] }, [$.REF, 's']],
  ])
    assert.deepEqual(transformer(merged({ m: { l } }))(data).m, { l: sorted, keep: 1 })
  assert.deepEqual(transformer(merged({ m: ref('more') }))(data).m, { ...data.m, x: 1 })
  assert.deepEqual(transformer(merged({ m: [$.ALT, ref('more')], also: ref('more') }))(data).m, { x: 1 })
})

behaviour('$DELETE removes a merged key wherever it stands', ({ transformer }) => {
  const data = deepFreeze({ user: { name: 'a', password: 'x' }, users: [{ name: 'b', password: 'y' }], other: {} })
  const password = { password: $.DELETE }
  const users = [$.EACH, '.', password]
  for (const user of [
    password,
    { [$.MERGE]: ref('other'), ...password },
    [$.FORMAT, 'lower', { name: $.COPY, ...password }],
  ]) {
    const expected = { user: { name: 'a' }, users: [{ name: 'b' }], other: {} }
    assert.deepEqual(transformer(merged({ user, users }))(data), expected)
    assert.deepEqual(transform(data, merged({ user, users }), { modify() {} }), expected)
  }
})

test.run()
