import { FieldApi, FormApi } from '@tanstack/form-core'
import * as s from 'structlet'
import { keyed, validator, unwrap, type Infer, type InferInput } from 'structlet'
import { z } from 'zod'
import { typeOf } from './expect.js'

declare const sample: <Type>() => Type

const address = validator({ zip: [s.$LEN, 5, s.$STRING], city: 'Ulm' })
const spec = {
  email: s.$EMAIL,
  age: [s.$OPTIONAL, [s.$GTE, 18, s.$INTEGER]],
  role: [s.$EXACT, 'admin', 'user'],
  address,
  flags: keyed(s.$CHILD, s.$BOOLEAN),
} as const
const checkUser = validator(spec, { messages: s.en })
type User = {
  email: string
  age?: number | undefined
  role: 'admin' | 'user'
  address: { zip: string; city: string }
  flags: { [key: string]: boolean }
}
typeOf(unwrap(checkUser(1))).is<User>()
typeOf(sample<Infer<typeof checkUser>>()).is<User>()
typeOf(sample<Infer<typeof spec>>()).is<User>()
typeOf(sample<InferInput<typeof address>>()).is<{ zip: string; city?: string }>()
typeOf(unwrap(validator({ n: { ...keyed(s.$GT, 0), ...keyed(s.$LT, 9) }, name: '$USD' })(1))).is<{
  n: number
  name: string
}>()
typeOf(unwrap(validator({ a: 1, b: [s.$EQ, keyed(s.$FIELD, '.a'), s.$NUMBER] })(1))).is<{ a: number; b: number }>()

// A validator of which only the type is known.
const opaque: s.Validator<{ n: number }, { n: number }> = validator({ n: s.$NUMBER })
typeOf(unwrap(validator({ opaque })(1))).is<{ opaque: { n: number } }>()
typeOf(sample<Infer<typeof opaque>>()).is<{ n: number }>()

// Validators of one type are alike, whatever their specs.
const list = [validator({ a: 1 })]
list.push(validator({ a: 2 }), sample<s.Validator<{ a: number }, { a?: number }>>())

// Plugins, files and other libraries' schemas.
const $EVEN = s.check('$EVEN', (value): value is number => value === 2, 'even')
typeOf(
  unwrap(validator({ n: $EVEN, f: [s.$FILE, { maxSize: 1 }], z: [s.$STANDARD, z.string().transform(Number)] })(1)),
).is<{ n: number; f: File | Blob; z: number }>()

// @ts-expect-error A name in backticks still needs the table.
validator({ a: s.$STRING, b: '`$EMAIL`' }, { messages: s.en })

// Helpers add no need of a table.
typeOf(unwrap(validator(s.partial(s.pick(checkUser, ['email'])))(1))).is<{ email?: string | undefined }>()
typeOf(unwrap(validator(s.deepPartial({ address }))(1)).address?.city).is<string | undefined>()
typeOf(unwrap(validator(s.specAt(spec, 'address.zip'))(1))).is<string>()
typeOf(unwrap(validator(s.extend(address, { n: s.$NUMBER }))(1)).n).is<number>()

// An inline rule is typed from its inner spec, and a rule with its own annotation is left alone.
validator(
  {
    name: [s.$TEST, (name, { path }) => (typeOf(name).is<string>(), path.length > 0), s.$STRING],
    rows: [s.$CHILD, ['`$TEST`', (row) => (typeOf(row).is<{ n: number }>(), true), { n: 0 }]],
    any: [s.$TEST, (value) => (typeOf(value).is<unknown>(), true)],
    own: [s.$TEST, (value: Date) => +value > 0, s.$INSTANCE],
  },
  [s.$TEST],
)
typeOf(unwrap(validator([s.$TEST, (range) => range.from < range.to, { from: 0, to: s.$NUMBER }])(1))).is<{
  from: number
  to: number
}>()
s.validatorAsync({ name: [s.$ASYNC, async (name) => name.startsWith('a'), s.$STRING] })

// Transforms.
const row = s.transformer({ name: '`login`' })
typeOf(
  s.transformer({ rows: [s.$EACH, 'users', row], n: [s.$PIPE, '`users`', s.$COUNT] })({ users: [{ login: 'a' }] }),
).is<{ rows: { name: string }[]; n: number }>()

// TanStack Form, at form and at field level.
const form = new FormApi({
  defaultValues: { zip: '' },
  validators: { onChange: s.standard(validator({ zip: s.$STRING })) },
})
typeOf(form.state.errorMap.onChange?.zip[0].message).is<string | undefined>()
const field = new FieldApi({ form, name: 'zip', validators: { onChange: s.standard(validator(s.$STRING)) } })
typeOf(field.state.meta.errorMap.onChange?.[0].message).is<string | undefined>()
// @ts-expect-error The form holds text.
new FormApi({ defaultValues: { zip: '' }, validators: { onChange: s.standard(validator({ zip: s.$NUMBER })) } })
