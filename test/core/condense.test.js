import assert from 'node:assert/strict'
import {
  condense,
  condenseview,
  delprop,
  expand,
  getpath,
  inject,
  LimitError,
  merge,
  setpath,
  setprop,
  SpecError,
  ValidationError,
  walk,
} from 'structlet'
import { test } from 'uvu'
import { deepFreeze, ref } from '../support/specs.js'

const data = { a: { m: 'GET', n: [1, true, false, null] }, b: { m: 'GET', n: [1, true, false, null] } }

// As version 1 writes it. Every later release must open this.
const stored = deepFreeze({
  $condense: 1,
  sym: ['GET', 'a', 'b', 'm', 'n'],
  node: [[2, 0], [3, 1], [4], [5], [6], [1, 1, 2, 3, 4], [0, 3, 0, 4, 5], [0, 1, 6, 2, 6]],
  root: 7,
})

const withNodes = (node, root = node.length - 1) => ({ $condense: 1, sym: ['a'], node, root })

test('version 1 is written and read', () => {
  assert.equal(JSON.stringify(condense(data)), JSON.stringify(stored))
  const expanded = expand(stored)
  assert.deepEqual(expanded, data)
  assert.notEqual(expanded.a, expanded.b)
})

test('paths and views read through it', () => {
  assert.deepEqual(
    [getpath(stored, 'a.n.1'), getpath(stored, 'a.x'), inject(ref('b.m'), stored)],
    [true, undefined, 'GET'],
  )
  const view = condenseview(stored).at('a')
  assert.deepEqual([view.size(), view.exists(), view.at('x').exists(), view.value()], [2, true, false, data.a])
  assert.equal(view.ref(), view.ref())
})

test('writes are refused', () => {
  for (const write of [
    (target) => setprop(target, 'x', 1),
    (target) => delprop(target, 'sym'),
    (target) => setpath(target, 'node.0', 1),
    (target) => merge([target, { x: 1 }]),
    (target) => walk(target, (key, value) => (key === 'root' ? 0 : value)),
  ]) {
    assert.throws(() => write(condense(data)), /immutable/)
  }
})

test('a malformed structure is refused', () => {
  for (const node of [
    [[1, 0]],
    [[1, 1], [4]],
    [[2, 5]],
    [[3, 'x']],
    [[9]],
    [[]],
    [null],
    [[4], [0, 0]],
    [[4], [0, 7, 0]],
    [[4], [1, -1]],
  ]) {
    assert.throws(() => expand(withNodes(node, node[0]?.[0] === 4 ? 1 : 0)), SpecError, JSON.stringify(node))
  }
  assert.throws(() => expand(withNodes([[4]], 3)), /node 3/)
})

test('a structure that would expand too far is refused before it is built', () => {
  const doubling = withNodes([[4], ...Array.from({ length: 60 }, (_, index) => [1, index, index])])
  assert.throws(() => expand(doubling), LimitError)
  assert.deepEqual(getpath(doubling, Array(59).fill('1')), [true, true])
  assert.throws(() => expand(withNodes([[4], ...Array.from({ length: 50000 }, (_, index) => [1, index])])), LimitError)
})

test('what JSON cannot hold is refused with its path', () => {
  for (const value of [NaN, 1n, () => 1, new Map()])
    assert.throws(
      () => condense({ a: [value] }),
      (error) => error instanceof ValidationError && /at a\.0/.test(error.message),
    )
})

test.run()
