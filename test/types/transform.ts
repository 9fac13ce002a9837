import {
  $CASE,
  $DELETE,
  $ENTRIES,
  $FILTER,
  $FOR,
  $FORMATDATE,
  $FROMENTRIES,
  $GETALL,
  $ITEM,
  $LET,
  $LOOKUP,
  $MATCHES,
  $MAX,
  $PATCH,
  $PIPE,
  $SUM,
  $TOSTRING,
  $COPY,
  $EACH,
  $GT,
  clone,
  getpath,
  matcher,
  merge,
  select,
  transformCommands,
  transformer,
} from 'structlet'
import { typeOf } from './expect.js'

interface Shop {
  currency: string
  note?: string
  orders: { id: number; lines: { price: number; sku: string }[] }[]
}
declare const shop: Shop

const toRows = transformer(
  {
    currency: '`$COPY`',
    note: '`note`',
    kind: 'report',
    rows: [
      '`$EACH`',
      'orders',
      {
        id: '`.id`',
        label: '#`.id`',
        prices: ['`$EACH`', '..lines', '`.price`'],
        skus: ['`$EACH`', '.lines', { sku: '`$COPY`', of: '`...id`' }],
      },
    ],
  },
  [$EACH, $COPY],
)

typeOf(toRows(shop)).is<{
  currency: string
  note?: string
  kind: string
  rows: { id: number; label: string; prices: number[]; skus: { sku: string; of: number }[] }[]
}>()
typeOf(toRows({} as unknown)).is<{
  currency: unknown
  note: unknown
  kind: string
  rows: { id: unknown; label: string; prices: unknown[]; skus: { sku: unknown; of: unknown }[] }[]
}>()
typeOf(
  transformer(
    ['`$PIPE`', '`orders`', ['`$TAKE`', 1], ['`$EACH`', '.', { id: '`.id`', n: ['`$PIPE`', '`.lines`', '`$COUNT`'] }]],
    transformCommands,
  )(shop),
).is<{ id: number; n: number }[]>()
typeOf(transformer({} as unknown)(shop)).is<unknown>()
// @ts-expect-error `$EACH` is not in the table.
transformer(['`$EACH`', '', 1], [$COPY])

typeOf(shop.orders.filter(matcher({ id: { '`$GT`': 1 } }, [$GT]))).is<Shop['orders']>()
// @ts-expect-error `$LT` is not in the table.
matcher({ id: { '`$LT`': 1 } }, [$GT])

typeOf(select(shop.orders, { id: 1 })[0].id).is<number>()
typeOf(getpath(shop, 'orders.0.lines.0.sku')).is<string>()
typeOf(getpath(shop, ['note'])).is<string | undefined>()
typeOf(clone(shop)).is<Shop>()
typeOf(merge([{ a: 1, m: { b: 1 } }, { m: { c: '' } }]).m).is<{ b: number; c: string }>()

// An item may not be there.
typeOf(transformer({ first: '`orders.0.id`' })(shop)).is<{ first?: number }>()

// Names count from their values, at any depth, and an inner one hides an outer one.
typeOf(
  transformer([
    $FOR,
    '@o',
    '`orders`',
    [$FOR, '@l', [$FILTER, {}, '`@o.lines`'], { deep: { id: '`@o.id`', sku: '`@l.sku`' } }],
  ])(shop),
).is<{ deep: { id: number; sku: string } }[][]>()
typeOf(transformer([$FOR, '@x', '`orders`', [$FOR, '@x', '`@x.lines`', '`@x.price`']])(shop)).is<number[][]>()
typeOf(transformer([$FOR, '@o', '`orders`', [$EACH, '@o.lines', '`.sku`']])(shop)).is<string[][]>()
typeOf(
  transformer([
    $LET,
    { '@all': '`orders`', '@first': [$ITEM, 0, '`@all`'], '@sum': [$PIPE, [$GETALL, '**.price'], $SUM] },
    { id: '`@first.id`', sum: '`@sum`' },
  ])(shop),
).is<{ id?: number; sum: number }>()
typeOf(transformer({ id: '`@id`' })({ '@id': 'x' })).is<{ id: string }>()
typeOf(transformer([$FOR, '@n', '`.`', '`@n`'])(new Set([1]))).is<number[]>()

typeOf(transformer([$PIPE, [$LOOKUP, '`orders`', 1, 'id'], '`.id`'])(shop)).is<number | undefined>()
typeOf(transformer([$LOOKUP, { EUR: 'Euro' }, '`currency`'])(shop)).is<string | undefined>()
typeOf(
  transformer([$PATCH, { user: { key: $DELETE, id: $TOSTRING }, added: 1 }])({
    n: 1,
    user: { id: 1, key: '', name: '' },
  }),
).is<{
  n: number
  added: number
  user: { name: string; id: string }
}>()
typeOf(transformer($ENTRIES)({ a: 1 })).is<{ key: string; value: number }[]>()
typeOf(transformer([$PIPE, $ENTRIES, $FROMENTRIES])({ a: 1 })).is<Record<string, number>>()
typeOf(transformer({ is: [$MATCHES, 1], max: $MAX, at: [$FORMATDATE, 'YYYY'] })({ max: ['a'], at: new Date() })).is<{
  is: boolean
  max?: string
  at?: string
}>()
declare const events: ({ type: 'view'; seconds: number } | { type: 'vote'; up: boolean })[]
typeOf(transformer([$EACH, '', [$CASE, 'type', { view: '`.seconds`', vote: { up: '`.up`' } }]])(events)).is<
  (number | { up: boolean })[]
>()
