// Joins orders to a tenth as many customers in one form, and prints the best time of several runs.
import assert from 'node:assert/strict'
import { $FOR, $LOOKUP, $PIPE, transformer } from 'structlet'
import { transformer as generate } from 'structlet/generate'

const customer = [$PIPE, [$LOOKUP, '`customers`', '`@order.customerId`', 'id'], '`.name`']
const spec = [$FOR, '@order', '`orders`', { id: '`@order.id`', total: '`@order.total`', customer }]

const byHand = ({ orders, customers }) => {
  const byId = new Map()
  for (const each of customers) byId.set(each.id, each)
  return orders.map(({ id, total, customerId }) => ({ id, total, customer: byId.get(customerId)?.name }))
}

const [form, size] = [process.argv[2], +process.argv[3]]
const join = { 'by hand': byHand, compiled: transformer(spec), generated: generate(spec) }[form]
const data = {
  customers: Array.from({ length: size / 10 }, (_, index) => ({ id: `c${index}`, name: `Name ${index}` })),
  orders: Array.from({ length: size }, (_, id) => ({
    id,
    total: id % 90,
    customerId: `c${(id * 7919) % (size / 10)}`,
  })),
}

let milliseconds = Infinity
for (let round = 0; round < 6; round++) {
  globalThis.gc()
  const start = performance.now()
  join(data)
  milliseconds = Math.min(milliseconds, performance.now() - start)
}
assert.deepEqual(join(data), byHand(data))
console.log(JSON.stringify({ milliseconds }))
