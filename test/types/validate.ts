import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'
import {
  $CHILD,
  $NUMBER,
  $STRING,
  check,
  convert,
  deepPartial,
  extend,
  omit,
  partial,
  pick,
  readable,
  shape,
  specAt,
  unwrap,
  validateCommands,
  validator,
  validatorAsync,
  type Infer,
  type InferInput,
  type Issue,
} from 'structlet'
import * as generated from 'structlet/generate'
import { withJsonSchema } from 'structlet/json-schema'
import { typeOf } from './expect.js'

declare const outputOf: <const Spec>(spec: Spec) => Infer<Spec>
declare const inputOf: <const Spec>(spec: Spec) => InferInput<Spec>

// A literal is inferred without `as const`, and the result narrows.
export const checkUser = validator({ name: '`$STRING`', admin: false, tags: ['`$CHILD`', '`$STRING`'] }, [
  $STRING,
  $CHILD,
])
type User = { name: string; admin: boolean; tags: string[] }
const result = checkUser({})
if (result.issues) typeOf(result.issues).is<Issue[]>()
else typeOf(result.value).is<User>()
// @ts-expect-error The value is there only when the issues are not.
void result.value.name

// Defaults and presence
typeOf(inputOf({ name: '`$STRING`', admin: false, tags: ['`$CHILD`', 0], m: { a: 1 }, r: { a: '`$NUMBER`' } })).is<{
  name: string
  admin?: boolean
  tags?: number[]
  m?: { a?: number }
  r: { a: number }
}>()
const presence = {
  a: ['`$OPTIONAL`', 1],
  b: ['`$NULLABLE`', '`$EMAIL`'],
  c: ['`$DEFAULT`', 'x', '`$TEXT`'],
  d: ['`$OMIT`', '`$TEXT`'],
  e: ['`$REQUIRED`', []],
  f: ['`$CATCH`', null, '`$DATE`'],
  g: ['`$ONLY`', ['x'], '`$BIGINT`'],
} as const
typeOf(outputOf(presence)).is<{ a?: number; b: string | null; c: string; e: unknown[]; f: Date | null; g?: bigint }>()
typeOf(inputOf(presence)).is<{
  a?: number
  b: string | null
  c?: string
  d: string
  e: unknown[]
  f?: unknown
  g?: bigint
}>()

// Unions, tuples and maps
typeOf(outputOf(['`$EXACT`', 'a', 1, null])).is<'a' | 1 | null>()
typeOf(outputOf(['`$ONE`', '`$STRING`', { n: '`$NUMBER`' }])).is<string | { n: number }>()
typeOf(outputOf({ a: ['`$ONE`', '`$NIL`', '`$STRING`'] })).is<{ a?: string | null }>()
typeOf(outputOf(['`$STRING`', 0])).is<[string, number]>()
typeOf(outputOf({ '`$CHILD`': '`$NUMBER`' })).is<{ [key: string]: number }>()
typeOf(outputOf({ a: 1, '`$OPEN`': true })).is<{ [key: string]: unknown; a: number }>()
typeOf(outputOf({ a: 1, '`$OPEN`': 'strip', '`$ONEKEY`': ['a'] })).is<{ a: number }>()
typeOf(outputOf({})).is<Record<string, unknown>>()
typeOf(outputOf(['`$CASE`', 't', { a: { t: '`$STRING`', n: 1 }, b: { s: '' } }])).is<
  { t: 'a'; n: number } | { t: 'b'; s: string }
>()
typeOf(outputOf(['`$IF`', { a: 1 }, '`$CARD`', '`$NULL`'])).is<string | null>()
typeOf(outputOf(['`$ALL`', '`$INTEGER`', { '`$GT`': 0 }])).is<number>()
typeOf(outputOf(['`$NOF`', { min: 1 }, '`$INTEGER`', '`$TEXT`'])).is<number | string>()

// Checks, converters and pipes
typeOf(outputOf({ '`$GT`': 0, '`$LT`': 9 })).is<number>()
typeOf(outputOf({ '`$IN`': ['a', 'b'] })).is<'a' | 'b'>()
typeOf(outputOf(['`$LEN`', { min: 1 }, ['`$CHILD`', 0]])).is<number[]>()
typeOf(outputOf(['`$RANGE`', { min: 1 }, '`$INTEGER`'])).is<number>()
typeOf(outputOf(['`$DOC`', {}, ['`$MESSAGE`', '', ['`$TEST`', () => true, '`$UUID`']]])).is<string>()
typeOf(outputOf(['`$PIPE`', '`$TRIM`', { '`$LEN`': { min: 3 } }])).is<string>()
typeOf(outputOf(['`$PIPE`', '`$STRING`', ['`$SPLIT`', ',']])).is<string[]>()
typeOf(outputOf(['`$PIPE`', ['`$CHILD`', 0], '`$UNIQUE`'])).is<number[]>()
typeOf(outputOf('`$TONUMBER`')).is<number | null | undefined>()
typeOf(inputOf({ n: ['`$PIPE`', '`$TONUMBER`', '`$INTEGER`'] })).is<{ n: string | number }>()
typeOf(outputOf(['`$COERCE`', { page: 1, on: '`$BOOLEAN`' }])).is<{ page: number; on: boolean }>()
typeOf(inputOf(['`$COERCE`', { page: 1, tag: ['`$CHILD`', '`$STRING`'] }])).is<{
  page?: number | string
  tag?: string | string[]
}>()

// Named recursion
const tree = outputOf([
  '`$DEFS`',
  {
    node: {
      id: '`$NUMBER`',
      kids: ['`$CHILD`', ['`$REF`', 'node']],
      next: ['`$REF`', 'node'],
      up: ['`$OPTIONAL`', ['`$REF`', 'node']],
    },
  },
  ['`$REF`', 'node'],
])
typeOf(tree.kids[0].kids[0].id).is<number>()
typeOf(tree.next?.up?.id).is<number | undefined>()
type Nested = number | Nested[]
// `$ONE` leaves a missing value missing.
export const nested: Nested | undefined = outputOf([
  '`$DEFS`',
  { n: ['`$ONE`', '`$NUMBER`', ['`$CHILD`', ['`$REF`', 'n']]] },
  ['`$REF`', 'n'],
])
typeOf(outputOf({ a: { n: 1 }, b: ['`$REF`', 'a'] }).b).is<{ n: number }>()

// Helpers
const account = { id: ['`$DOC`', { writeOnly: true }, '`$INTEGER`'], name: '`$STRING`', age: 1 } as const
typeOf(outputOf(pick(account, ['name']))).is<{ name: string }>()
typeOf(outputOf(omit(['`$COERCE`', account], ['id', 'age']))).is<{ name: string }>()
typeOf(outputOf(extend(account, { age: '', on: true }))).is<{ id: number; name: string; age: string; on: boolean }>()
typeOf(outputOf(partial(account))).is<{ id?: number; name?: string; age?: number }>()
typeOf(outputOf(readable({ l: ['`$CHILD`', account] }))).is<{ l: { name: string; age: number }[] }>()
typeOf(outputOf(specAt({ l: ['`$CHILD`', account] }, 'l.0.name'))).is<string>()
typeOf(outputOf(shape({ name: String, tags: [String], born: Date, id: /^\d+$/, n: Number }))).is<{
  name: string
  tags: string[]
  born: Date
  id: string
  n: number
}>()
// @ts-expect-error No such field.
pick(account, ['nmae'])

// The table
// @ts-expect-error `$NUMBER` is not in the table.
validator({ a: ['`$CHILD`', { b: '`$NUMBER`' }] }, [$STRING, $CHILD])
// @ts-expect-error Nor is there such a command at all.
validator({ a: '`$STRNG`' }, validateCommands)
validator({ '`$OPEN`': true, a: '`$NUMBER1`', b: '$5' }, [$NUMBER])
validator(['`$EXACT`', '`$TEXTUAL`'], validateCommands)
typeOf(unwrap(validator({} as unknown, [])(1))).is<unknown>()
typeOf(unwrap(validator(JSON.parse('1'), [])(1))).is<unknown>()
typeOf(outputOf({ a: '' as string })).is<{ a?: unknown }>()

// Plugins
const $EVEN = check('$EVEN', (value): value is number => value === 2, 'even')
const $CENTS = convert('$CENTS', (value: string) => BigInt(value))
const $PAD = convert('$PAD', (value: string, width: number) => value.padStart(width), ['width'])
const $COLOR = check('$COLOR', (value) => value === 'red', 'a color')
declare module 'structlet' {
  interface CommandTypes {
    $COLOR: { output: 'red'; input: 'red' }
  }
}
typeOf(
  unwrap(
    validator({ a: '`$EVEN`', b: ['`$PIPE`', '`$STRING`', '`$CENTS`'], c: '`$COLOR`', d: ['`$PAD`', 3, '`$STRING`'] }, [
      ...validateCommands,
      $EVEN,
      $CENTS,
      $COLOR,
      $PAD,
    ])(1),
  ),
).is<{ a: number; b: bigint; c: 'red'; d: string }>()

// Standard Schema, on every kind of validator
const checkLater = validatorAsync({ n: 1 })
export const standard: StandardSchemaV1<{ n?: number }, { n: number }>[] = [
  validator({ n: 1 }),
  checkLater,
  generated.validator({ n: 1 }),
]
export const described: StandardJSONSchemaV1<{ n?: number }, { n: number }> = withJsonSchema(checkLater)
typeOf({} as StandardSchemaV1.InferOutput<typeof checkUser>).is<User>()
typeOf(unwrap(await checkLater(1))).is<{ n: number }>()

declare const data: unknown
if (generated.guard({ n: '`$NUMBER`', on: false }, [$NUMBER])(data))
  typeOf(data).is<{ n: number; on?: boolean | null }>()

// A missing value and null show wherever they can occur.
if (generated.guard(['`$CHILD`', '`$STRING`'], [$CHILD, $STRING])(data)) typeOf(data).is<string[] | null | undefined>()
typeOf(outputOf(['`$ONE`', 1, '`$STRING`'])).is<number | string | undefined>()
typeOf(outputOf({ a: ['`$TEST`', () => true, ['`$ONE`', 1]] })).is<{ a?: number }>()
typeOf(outputOf(['`$DEFS`', { n: ['`$ONE`', 1] }, { a: ['`$REF`', 'n'] }])).is<{ a?: number }>()
typeOf(outputOf({ '`$NEEDS`': { a: ['b'] } })).is<Record<string, unknown> | null | undefined>()
typeOf(outputOf(['`$CASE`', 'v', { 1: {}, false: { a: 1 } }]).v).is<1 | '1' | false | 'false'>()
typeOf(outputOf(['`$GTE`', '2024-01-01', '`$DATE`'])).is<Date>()
const blog = outputOf([
  '`$DEFS`',
  {
    post: { author: ['`$REF`', 'user'], next: ['`$REF`', 'post'] },
    user: { name: '`$STRING`', posts: ['`$CHILD`', ['`$REF`', 'post']] },
  },
  ['`$REF`', 'post'],
])
typeOf(blog.author.posts[0].author.name).is<string>()
// @ts-expect-error A loop of plain fields ends at a missing value or null.
void blog.next.author

// PATCH, and Mongoose's shorthand
typeOf(outputOf(deepPartial({ a: 1, m: { b: '`$STRING`' }, l: ['`$CHILD`', { c: 1 }] }))).is<{
  a?: number
  m?: { b?: string }
  l?: { c: number }[]
}>()
typeOf(
  outputOf(
    shape(
      { a: { type: String, required: true, enum: ['x'] }, b: { type: Number, default: 1 }, c: Date },
      { mongoose: true },
    ),
  ),
).is<{ a: 'x'; b: number | null; c?: Date | null }>()
typeOf(
  outputOf(readable(['`$DEFS`', { key: ['`$DOC`', { writeOnly: true }, ''] }, { a: 1, key: ['`$REF`', 'key'] }])),
).is<{ a: number }>()
