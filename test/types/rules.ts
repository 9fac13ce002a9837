import * as s from 'structlet'
import { unwrap, validator, validatorAsync, type InferInput } from 'structlet'
import { typeOf } from './expect.js'

declare const sample: <Type>() => Type

class Point {
  x = 0
}

const rules = validator({
  password: [s.$RULES, [s.$LEN, { min: 8 }], [s.$LIKE, '\\d']],
  at: [s.$INSTANCEOF, Point],
  tags: [s.$INSTANCEOF, Set],
  big: [s.$MULTIPLE, 5n],
  other: [s.$MULTIPLE, 5, s.$BIGINT],
  path: [s.$ENSURE, { start: '/' }, s.$STRING],
  color: [s.$PIPE, [s.$PARSEINT, 16], s.$INTEGER],
})
typeOf(unwrap(rules(1))).is<{
  password: string
  at: Point
  tags: Set<unknown>
  big: bigint
  other: bigint
  path: string
  color: number
}>()

const lookUp = validatorAsync({
  user: [s.$AWAIT, async (id) => (id > 0 ? { id, name: 'Ada' } : s.refuse('a user')), s.$INTEGER],
})
typeOf(unwrap(await lookUp(1))).is<{ user: { id: number; name: string } }>()
typeOf(sample<InferInput<typeof lookUp>>()).is<{ user: number }>()

const spec = { a: [s.$CHILD, { n: 0 }], b: [s.$DEFAULT, { n: 1 }, { n: 0 }] } as const
typeOf(unwrap(validator(s.opened(spec, 'strip'))(1))).is<{ a: { n: number }[]; b: { n: number } }>()
typeOf(unwrap(validator(s.opened(spec))(1)).a[0]).is<{ [key: string]: unknown; n: number }>()

typeOf(s.byTree(rules(1).issues).address?.zip?.[0]).is<string | undefined>()
