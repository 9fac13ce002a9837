import assert from 'node:assert/strict'
import { transformer } from 'structlet'
import { lint } from 'structlet/tools'
import { test } from 'uvu'
import { bundle } from '../../scripts/bundle.js'
import { engines, onEachEngine } from '../support/engines.js'
import { $, ref } from '../support/specs.js'

const each = onEachEngine(test)

const shop = {
  orders: [
    {
      id: 'a',
      min: 2,
      lines: [
        { sku: 'x', n: 1 },
        { sku: 'y', n: 3 },
      ],
    },
    { id: 'b', min: 9, lines: [] },
  ],
}
const perOrder = (template) => [$.FOR, '@o', ref('orders'), template]

each('a name holds wherever a path stands', ({ transformer }) => {
  const [first] = transformer(
    perOrder({
      text: `#${ref('@o.id')}`,
      big: [$.FILTER, { n: { [$.GTE]: { [$.FIELD]: '@o.min' } } }, ref('@o.lines')],
      all: [$.GETALL, '@o.lines[*].n'],
      each: [$.EACH, '@o.lines', `${ref('.sku')}${ref('...id')}`],
      pack: { [$.PACK]: ['@o.lines', { [$.KEY]: 'sku', [$.VAL]: ref('@o.id') }] },
      id: ref('@o.$KEY'),
    }),
  )(shop)
  assert.deepEqual(first, {
    text: '#a',
    big: [{ sku: 'y', n: 3 }],
    all: [1, 3],
    each: ['xa', 'ya'],
    pack: { x: 'a', y: 'a' },
    id: 'a',
  })
})

each('dots, $KEY and $COPY mean in $FOR what they do in $EACH', ({ transformer }) => {
  const template = { key: $.KEY, n: $.COPY, id: ref('...id') }
  assert.deepEqual(
    transformer([$.FOR, '@l', ref('orders.0.lines'), template])(shop),
    transformer([$.EACH, 'orders.0.lines', template])(shop),
  )
})

each('an inner name hides an outer one, but only inside', ({ transformer }) => {
  const spec = perOrder([
    [$.FOR, '@o', ref('@o.lines'), [$.FORMAT, 'upper', ref('@o.sku')]],
    [$.FORMAT, 'upper', ref('@o.id')],
  ])
  assert.deepEqual(transformer(spec)(shop), [
    [['X', 'Y'], 'A'],
    [[], 'B'],
  ])
})

each('a name keeps its value across recursion, and holds in a definition', ({ transformer }) => {
  const node = [$.FOR, '@n', ref('.kids'), { below: [$.PIPE, ref('@n'), { kids: [$.REF, 'node'] }], id: [$.REF, 'id'] }]
  const tree = { kids: [{ id: 1, kids: [{ id: 2, kids: [] }] }] }
  assert.deepEqual(transformer([$.DEFS, { node, id: ref('@n.id') }, [$.REF, 'node']])(tree), [
    { below: { kids: [{ below: { kids: [] }, id: 2 }] }, id: 1 },
  ])
})

each('$LET works each value out once, in order', ({ transformer }) => {
  let calls = 0
  const values = { '@a': [$.APPLY, () => ++calls], '@b': [$.ADD, ref('@a'), 1] }
  assert.deepEqual(transformer([$.LET, values, [ref('@a'), ref('@b'), ref('@a')]])({}), [1, 2, 1])
})

each('a nested transformer keeps its own @ keys', (engine) => {
  const spec = [$.LET, { '@id': 'outer' }, { inner: transformer({ id: ref('@id') }), other: ref('@idea') }]
  assert.deepEqual(engine.transformer(spec)({ inner: { '@id': 1 }, '@idea': 2 }), { inner: { id: 1 }, other: 2 })
})

each('a Set and a Map have items', ({ transformer }) => {
  const template = `${$.KEY}=${ref('.')}`
  for (const spec of [
    [$.EACH, '', template],
    [$.FOR, '@x', ref('.'), template],
  ])
    assert.deepEqual(
      [
        new Set(['b', 'a']),
        new Map([
          ['z', 1],
          [2, 2],
        ]),
      ].map((data) => transformer(spec)(data)),
      [
        ['0=b', '1=a'],
        ['z=1', '2=2'],
      ],
    )
})

each('a name without its @, and a source without backticks, are refused', ({ transformer }) => {
  for (const spec of [
    [$.FOR, 'o', ref('l'), 1],
    [$.FOR, '@o', 'l', 1],
    [$.FOR, '@o.x', ref('l'), 1],
    [$.LET, { a: 1 }, 1],
  ])
    assert.throws(() => transformer(spec), { name: 'SpecError' })
})

test('lint follows names through sample data', () => {
  const messagesOf = (spec) => lint(spec, { op: 'transform', data: shop }).map(({ message }) => message)
  assert.deepEqual(messagesOf(perOrder([ref('@o.id'), [$.EACH, '@o.lines', 1], [$.GETALL, '@o.lines.*']])), [])
  assert.match(messagesOf(perOrder(ref('@o.line')))[0], /@o\.line finds nothing.*Did you mean lines/)
  assert.match(messagesOf([$.FOR, '@o', ref('order'), 1])[0], /Did you mean orders/)
})

test('a bundle without $FOR and $LET has no code for names', () => {
  const { inputs } = Object.values(
    bundle("export { transformer, $EACH, $GETALL, $PACK, $FIELD } from 'structlet'").metafile.outputs,
  )[0]
  assert.ok(inputs['dist/transform/source.js'].bytesInOutput)
  assert.ok(!inputs['dist/transform/names.js']?.bytesInOutput)
})

test('a source without backticks is refused with its mend', () => {
  for (const spec of [
    [$.FOR, '@user', 'users', 1],
    [$.LOOKUP, 'users', 1],
  ])
    assert.throws(() => engines.closures.transformer(spec), /in backticks, as `users`/)
})

test.run()
