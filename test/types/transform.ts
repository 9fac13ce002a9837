import { $COPY, $EACH, $GT, clone, getpath, matcher, merge, select, transformCommands, transformer } from 'structlet'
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
