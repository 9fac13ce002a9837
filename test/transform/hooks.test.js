import struct from '@voxgig/struct'
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import * as structlet from 'structlet'
import { test } from 'uvu'
import { $, deepFreeze, ref } from '../support/specs.js'

/** Programs written for struct. Each must give the same result on both libraries. */
const programs = {
  'a command as a value sees its position': ({ transform }) => {
    const extra = {
      $SEE: ({ mode, key, val, path, dparent, dpath, nodes, prior, full, meta }, _value, name, store) => ({
        mode,
        key,
        val,
        path,
        dparent,
        dpath,
        depth: nodes.length,
        prior: prior.key,
        full,
        m: meta.m,
        name,
        top: store.$TOP,
      }),
    }
    return transform({ a: { b: 1 } }, { a: { b: $.SEE } }, { extra, meta: { m: 1 } })
  },
  'a command works in text, in a template and in place of a built-in': ({ transform, getprop }) => {
    const extra = { $UP: (inj) => String(getprop(inj.dparent, inj.key)).toUpperCase(), $COPY: () => 'mine', k: 'data' }
    return transform(
      { t: 'x', l: [{ n: 'a' }, { n: 'b' }] },
      { t: 'is `$UP`', l: [$.EACH, 'l', { n: $.UP }], c: $.COPY, k: ref('k') },
      { extra },
    )
  },
  'a list head reads its arguments and replaces its list': ({
    transform,
    injectChild,
    injectorArgs,
    checkPlacement,
    M_VAL,
    T_list,
    T_number,
    T_any,
  }) => {
    const $REPEAT = (inj, _value, _name, store) => {
      if (!checkPlacement(M_VAL, 'REPEAT', T_list, inj)) return
      const [, count, child] = injectorArgs([T_number, T_any], inj.parent.slice(1))
      const result = injectChild(child, store, inj).val.repeat(count)
      inj.setval(result, 2)
      return result
    }
    return transform({ s: 'ab' }, { x: { y: [$.REPEAT, 2, ref('s')] } }, { extra: { $REPEAT } })
  },
  'a key runs before and after its value': ({ transform, M_KEYPRE }) => {
    const $STAMP = (inj) => {
      if (inj.mode === M_KEYPRE) return $.STAMP
      inj.parent.stamp = inj.parent[inj.key]
      inj.setval(undefined)
    }
    return transform({ v: 5 }, { a: { [$.STAMP]: ref('v'), b: 1 } }, { extra: { $STAMP } })
  },
  'a command reads paths with getpath': ({ transform, getpath }) =>
    transform(
      { a: { b: 1 }, c: 2 },
      { a: { x: $.GET } },
      { extra: { $GET: (inj, _value, _name, store) => [getpath(store, '.b', inj), getpath(store, 'c', inj)] } },
    ),
  'errs collects what a command pushes': ({ transform }) => {
    const errs = []
    return [transform({}, { a: $.NO, b: 1 }, { errs, extra: { $NO: (inj) => void inj.errs.push('no') } }), errs]
  },
  'modify sees each position': ({ transform }) => {
    const modify = (value, key, parent) => {
      if (typeof value === 'string') parent[key] = value.toUpperCase()
      if (value === undefined) parent[key] = 'none'
    }
    return transform(
      { s: 'a', m: { s: 'b' }, l: [{ s: 'c' }] },
      { s: $.COPY, m: ref('m'), gone: ref('x'), l: [$.EACH, 'l', { s: $.COPY }] },
      { modify },
    )
  },
  'inject calls the functions of its store, in place': ({ inject }) => {
    const spec = { a: { b: $.F, c: $.NONE }, d: 'x`v`' }
    return [inject(spec, { $F: (inj) => inj.key, v: 1 }) === spec, spec]
  },
  'a custom validator': ({ validate, getprop }) => {
    const errs = []
    const $ODD = (inj) => {
      const value = getprop(inj.dparent, inj.key)
      if (value % 2) return value
      inj.errs.push(`Not odd at ${inj.path.slice(1).join('.')}: ${value}`)
    }
    return [
      validate({ a: 1 }, { a: $.ODD }, { extra: { $ODD } }),
      validate({ a: { b: 2 } }, { a: { b: $.ODD } }, { extra: { $ODD }, errs }) && errs,
    ]
  },
  'a generated SDK constructs StructUtility': ({ StructUtility }) => {
    const utility = new StructUtility()
    return [Object.keys(utility).sort(), utility.tn(utility.typify([])), utility.T_any]
  },
}

for (const [name, program] of Object.entries(programs))
  test(name, () => assert.deepEqual(program(structlet), program(struct)))

test('every export of struct is there, through require too', () => {
  const required = createRequire(import.meta.url)('structlet')
  for (const [name, value] of Object.entries(struct)) {
    if (typeof value === 'function') assert.equal(typeof required[name], 'function', name)
    else assert.deepEqual(required[name], value)
  }
})

test('a handler gives the value of each reference', () => {
  const handler = (_inj, value, path) => `${path}=${value}`
  assert.deepEqual(structlet.transform({ a: 1 }, { x: ref('a'), y: '<`b`>' }, { handler }), {
    x: 'a=1',
    y: '<b=undefined>',
  })
})

test('a custom validator can head a list, or be a key', () => {
  const $BETWEEN = (inj) => {
    if (inj.dparent < inj.parent[1] || inj.dparent > inj.parent[2]) inj.errs.push('out of range')
    inj.setval(inj.dparent, 2)
  }
  const $TAG = (inj) => void (inj.parent.tag = inj.val)
  const options = { extra: { $BETWEEN, $TAG } }
  const spec = { n: [$.BETWEEN, 1, 5], [$.TAG]: 't' }
  assert.deepEqual(structlet.validate({ n: 3 }, spec, options), { n: 3, tag: 't' })
  assert.throws(
    () => structlet.validate({ n: 9 }, spec, options),
    (error) => error.issues[0].path.join() === 'n' && error.message === 'out of range',
  )
})

test('steering the loop points to defineCommand', () => {
  for (const steer of [(inj) => (inj.keyI = 9), (inj) => inj.keys.pop(), (inj) => inj.child(0, [])]) {
    assert.throws(() => structlet.transform({}, { a: $.X }, { extra: { $X: steer } }), {
      name: 'SpecError',
      message: /defineCommand.* at a/,
    })
  }
})

test('a hook cannot change the input or the spec', () => {
  const $WRITE = (inj) => (inj.dparent.b = inj.parent.list.push(1))
  assert.deepEqual(
    structlet.transform(deepFreeze({ b: 0 }), deepFreeze({ a: $.WRITE, list: [] }), { extra: { $WRITE } }),
    { a: 1, list: [] },
  )
})

test.run()
