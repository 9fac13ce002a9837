import type { Table } from '../../core/protocol.js'
import type { After, Typed, TypesOf } from '../../types/command-types.js'
import type { ForeignSchema, Head, NameOf, Nested } from '../../types/known-commands.js'
import type { FieldKey, Mutable, Plain, RealKey, Widen } from '../../types/shapes.js'
import { Refusal } from '../../converters/convert.js'
import type { IsEndless } from './endless.js'
import type {
  Entering,
  Env,
  InnerOf,
  Last,
  MapRuleName,
  Named,
  Rooted,
  RootEnv,
  Shallowly,
  StepCommand,
  Tail,
  WithDefs,
} from './env.js'
import type { FieldMayBeMissing, IsContainer, MayBeMissing, StaysMissing } from './may-be-missing.js'

/**
 * `input` is what to write, and `text` the same inside a `$COERCE`. `accepted` and `acceptedText` are all that passes,
 * with the null and the missing value that a default fills in for.
 */
type Side = 'output' | 'input' | 'text' | 'accepted' | 'acceptedText'

type Text = 'text' | 'acceptedText'

type Accepting = 'accepted' | 'acceptedText'

type Nothing = null | undefined

/** The type of a spec on one side. `Before` is what the steps before it in a pipe have made of the value. */
type Of<Spec, S extends Side, E extends Env, Before = unknown> = unknown extends Spec
  ? unknown
  : Spec extends string
    ? string extends Spec
      ? unknown
      : Spec extends `${string}\`${string}\`${string}`
        ? OfCommand<NameOf<Spec>, S, E, Before>
        : string | Filled<S>
    : Spec extends readonly unknown[]
      ? number extends Spec['length']
        ? unknown
        : OfList<Spec, NameOf<Spec[0]>, S, E, Before>
      : Spec extends number | boolean | bigint | Date | null | undefined
        ? Coerced<Widen<Spec>, S> | Filled<S>
        : string extends keyof Spec
          ? unknown
          : '~types' extends keyof Spec
            ? OfCommand<NameOf<Spec>, S, E, Before>
            : Spec extends Nested<infer Inner, infer Commands>
              ? unknown extends Inner
                ? OfSchema<Spec, S>
                : Of<Inner, S, Rooted<E, Inner, Commands>, Before>
              : Spec extends ForeignSchema
                ? OfSchema<Spec, S>
                : OfMap<Spec, S, E, Before>

/** The types that a Standard Schema states. */
type OfSchema<Schema, S> = Schema extends { '~standard': { types?: { input: infer Input; output: infer Output } } }
  ? S extends 'output'
    ? Output
    : Input
  : unknown

type Filled<S> = S extends Accepting ? Nothing : never

/** A container counts a missing value or null as empty. */
type FilledIfEmpty<Spec, S, E extends Env> = S extends Accepting
  ? true extends MayBeMissing<Spec, E>
    ? Nothing
    : never
  : never

/** The last of repeated values counts for a boolean. */
type Coerced<Type, S> = S extends 'text'
  ? Type | string
  : S extends 'acceptedText'
    ? Type | string | (Type extends boolean ? string[] : never)
    : Type

/** Inside a `$COERCE`, blank text passes a command that lets a missing value through. */
type Blank<S> = S extends 'acceptedText' ? string : never

type OfCommand<Name, S extends Side, E extends Env, Before> = [Name] extends [never]
  ? unknown
  : S extends 'output'
    ? After<TypesOf<Name, E['entries']>, Before>
    : [S, Name] extends ['acceptedText', '$LIST' | '$UNIQUE' | '$UNIQUEBY']
      ? unknown
      : TypesOf<Name, E['entries']> extends infer Types extends { input: unknown }
        ? Coerced<Types['input'], S> | (Types extends { converts: true } ? Filled<S> | Loosely<Name, S> : never)
        : unknown

/** These take more than anyone should write. */
type Loosely<Name, S> = S extends Accepting
  ? Name extends '$TONUMBER' | '$TOINTEGER' | '$PARSENUMBER' | '$TOBOOLEAN'
    ? bigint
    : never
  : never

/** A bound for a Date may be ISO text. */
type Ordered<Bound> = Bound extends `${number}-${number}-${string}` ? string | Date : Widen<Bound>

/** A check with an argument. The argument of an equality or a comparison tells the type. */
type OfCheck<Name, Argument, S extends Side, E extends Env, Before> = Argument extends { '`$FIELD`': string }
  ? Before
  : Name extends '$EQ'
    ? Coerced<Mutable<Argument>, S>
    : Name extends '$IN'
      ? Coerced<Mutable<Argument[number & keyof Argument]>, S>
      : Name extends '$GT' | '$GTE' | '$LT' | '$LTE' | '$RANGE'
        ? Coerced<After<Typed<Ordered<Name extends '$RANGE' ? Argument[keyof Argument] : Argument>>, Before>, S>
        : Name extends '$MULTIPLE'
          ? Coerced<Argument extends bigint ? bigint : After<Typed<Before extends bigint ? bigint : number>, Before>, S>
          : [Name, Argument] extends ['$INSTANCEOF', { prototype: infer Instance }]
            ? InstanceOf<Instance>
            : [Name, S, Argument] extends ['$AWAIT', 'output', (...args: never[]) => infer Answer]
              ? Exclude<Awaited<Answer>, Refusal>
              : OfCommand<Name, S, E, Before>

/** The prototype of a generic class holds `any`, which would switch off the checks of its contents. */
type InstanceOf<Instance> =
  Instance extends Map<unknown, unknown>
    ? Map<unknown, unknown> extends Instance
      ? Map<unknown, unknown>
      : Instance
    : Instance extends Set<unknown>
      ? Set<unknown> extends Instance
        ? Set<unknown>
        : Instance
      : Instance

type OfList<Spec extends readonly unknown[], Name, S extends Side, E extends Env, Before> = [Name] extends [never]
  ? OfTuple<Spec, S, E>
  : Name extends '$CHILD'
    ? | Of<Spec[1], S, E>[]
      | Filled<S>
      | (S extends Text ? Of<Spec[1], S, E> : never)
      | (S extends 'acceptedText' ? { [row: number]: Of<Spec[1], S, E> } : never)
    : Name extends '$OPTIONAL' | '$ONLY'
      ? Of<Last<Spec>, S, E, Exclude<Before, undefined>> | undefined | Blank<S>
      : Name extends '$NULLABLE'
        ? Of<Spec[1], S, E, Exclude<Before, null>> | null | Blank<S>
        : Name extends '$DEFAULT'
          ? S extends Accepting
            ? Of<Spec[2], S, E, Before> | undefined | Blank<S>
            : Exclude<Of<Spec[2], S, E, Before>, S extends 'output' ? Unfilled<Spec[1], Spec[2]> : undefined>
          : Name extends '$REQUIRED'
            ? Exclude<
                Of<Spec[1], S, E, Before>,
                S extends Accepting
                  ? null extends Of<Spec[1], 'output', Shallowly<E>>
                    ? undefined
                    : Nothing
                  : S extends 'output'
                    ? Unfilled<0, Spec[1]>
                    : undefined
              >
            : Name extends '$DOC' | '$MESSAGE'
              ? Of<Spec[2], S, E, Before>
              : Name extends '$EXACT'
                ? Coerced<Mutable<Tail<Spec>[number]>, S>
                : Name extends '$ONE'
                  ? Of<Tail<Spec>[number], S, E, Before>
                  : Name extends '$PIPE'
                    ? S extends 'output'
                      ? OfPipe<Tail<Spec>, E, Before>
                      : IntoPipe<Tail<Spec>, S, E>
                    : OfRareList<Spec, Name, S, E, Before>

type OfRareList<Spec extends readonly unknown[], Name, S extends Side, E extends Env, Before> = Name extends '$STANDARD'
  ? OfSchema<Spec[1], S>
  : Name extends '$ROOT'
    ? Of<Spec[1], S, Rooted<E, Spec[1]>, Before>
    : Name extends '$COERCE'
      ? Of<Spec[1], S extends 'output' ? S : S extends Accepting ? 'acceptedText' : 'text', E>
      : Name extends '$OMIT'
        ? S extends 'output'
          ? undefined
          : Of<Spec[1], S, E>
        : Name extends '$CATCH'
          ? S extends 'output'
            ? Fallback<Spec[1] extends () => infer Made ? Made : Mutable<Spec[1]>, Of<Spec[2], S, E, Before>>
            : unknown
          : Name extends '$CASE'
            ? { [Tag in keyof Spec[2]]: Tagged<Of<Spec[2][Tag], S, E>, Spec[1] & string, Tag> }[keyof Spec[2]]
            : Name extends '$IF'
              ? Of<Spec[2], S, E, Before> | (Spec['length'] extends 4 ? Of<Spec[3], S, E, Before> : Before)
              : Name extends '$DEFS'
                ? Of<Spec[2], S, WithDefs<E, Spec[1]>, Before>
                : Name extends '$REF'
                  ? Of<Named<E, Spec[1]>, S, Entering<E, Spec[1]>>
                  : Name extends '$ALL'
                    ? OfAll<Tail<Spec>, Unchanged<S>, E>
                    : Name extends '$RULES'
                      ? OfRules<Tail<Spec>, Unchanged<S>, E, Before>
                      : Name extends '$NOF'
                        ? Spec[1] extends 0 | { min?: 0; max?: number }
                          ? Before
                          : Of<Tail<Tail<Spec>>[number], Unchanged<S>, E, Before>
                        : Name extends '$GIVEN' | '$BYKEY' | '$ITEMS' | '$CONTAINS' | '$UNEVALUATED'
                          ? unknown
                          : Name extends StepCommand<E>
                            ? OfStep<Spec, Name, InnerOf<Spec, Name>, S, E, Before>
                            : OfTuple<Spec, S, E>

type OfStep<Spec extends readonly unknown[], Name, Inner, S extends Side, E extends Env, Before> = [Inner] extends [
  never,
]
  ? OfCheck<Name, Spec[1], S, E, Before>
  : S extends 'output'
    ? OfCheck<Name, Spec[1], S, E, Of<Inner, S, E, Before>>
    : Of<Inner, S, E>

/** What a default rules out: a missing value, unless it is itself blank text or is omitted. */
type Unfilled<Default, Spec> = Default extends '' | ` ${string}`
  ? never
  : Spec extends readonly [Head<'OMIT'>, unknown]
    ? never
    : undefined

/** `$ALL` and `$NOF` give the value as it came. */
type Unchanged<S> = S extends 'output' ? 'accepted' : S

type Fallback<Value, Valid> = Value extends Valid ? Valid : Valid | Value

type OfPipe<Steps, E extends Env, Before> = Steps extends readonly [infer First, ...infer Rest]
  ? OfPipe<Rest, E, Of<First, 'output', E, Before>>
  : Before

/** A converter hands a missing value and null on, so the next step decides on those. */
type IntoPipe<Steps, S extends Side, E extends Env> = Steps extends readonly [infer First, ...infer Rest]
  ? [S, Rest, TypesOf<NameOf<First>, E['entries']>] extends [Accepting, [unknown, ...unknown[]], { converts: true }]
    ? [NameOf<First>] extends [never]
      ? Of<First, S, E>
      : Exclude<Of<First, S, E>, Nothing> | (Nothing & IntoPipe<Rest, S, E>)
    : Of<First, S, E>
  : never

type OfAll<Specs, S extends Side, E extends Env> = Specs extends readonly [infer First, ...infer Rest]
  ? Of<First, S, E> & OfAll<Rest, S, E>
  : unknown

type OfRules<Specs, S extends Side, E extends Env, Before> = Specs extends readonly [infer First, ...infer Rest]
  ? OfRules<Rest, S, E, After<Typed<Of<First, S, E>>, Before>>
  : Before

/** A tag matches its text, and also the number or the boolean that prints as it. */
type TagValue<Tag> = Tag extends 'true'
  ? true | Tag
  : Tag extends 'false'
    ? false | Tag
    : Tag extends number
      ? Tag | `${Tag}`
      : Tag extends `${infer Spelt extends number}`
        ? Spelt | Tag
        : Tag

type Tagged<Branch, Field extends string, Tag> = Branch extends Nothing
  ? never
  : Plain<
      Record<Field, TagValue<Tag>> & {
        [K in keyof Branch as Exclude<K, Field>]: string extends K ? Branch[K] | TagValue<Tag> : Branch[K]
      }
    >

type Slots<Spec extends readonly unknown[], S extends Side, E extends Env> = {
  -readonly [K in keyof Spec]: OfField<Spec[K], S, E>
}

/** A tuple ends early where its last items are missing. */
type Shortened<Items> = Items extends [...infer Before, infer Item]
  ? undefined extends Item
    ? Items | Shortened<Before>
    : Items
  : Items

type OfTuple<Spec extends readonly unknown[], S extends Side, E extends Env> = Spec extends readonly []
  ? S extends 'acceptedText'
    ? unknown
    : unknown[] | Filled<S>
  : S extends 'acceptedText'
    ? unknown
    : S extends 'output' | 'accepted'
      ? Shortened<Slots<Spec, S, E>> | FilledIfEmpty<Spec, S, E>
      : Slots<Spec, S, E>

type OfMap<Spec, S extends Side, E extends Env, Before> =
  IsContainer<Spec> extends false
    ? [Exclude<NameOf<keyof Spec>, MapRuleName>] extends [never]
      ? | Record<string, unknown>
        | (S extends 'input' | 'text' ? never : true extends MayBeMissing<Spec, E> ? Nothing : never)
      : OfChecks<Spec, S, E, Before>
    : ([keyof Spec] extends [never] ? Record<string, unknown> : OfFields<Spec, S, E>) | FilledIfEmpty<Spec, S, E>

type OfFields<Spec, S extends Side, E extends Env> = E['shallow'] extends true
  ? object
  : Plain<
      {
        -readonly [K in FieldKey<Spec> as Presence<Spec[K], S, E> extends 'required' ? K : never]: OfField<
          Spec[K],
          S,
          E
        >
      } & {
        -readonly [K in FieldKey<Spec> as Presence<Spec[K], S, E> extends 'optional' ? K : never]?: OfField<
          Spec[K],
          S,
          E
        >
      } & Others<Spec, S, E>
    >

/** A place where the value may be missing. An endless `$REF` lets null through too. */
type OfField<Spec, S extends Side, E extends Env> =
  true extends IsEndless<Spec, E>
    ? Of<Spec, S, E> | Nothing
    : S extends 'output'
      ? Of<Spec, S, E> | (true extends StaysMissing<Spec, E> ? undefined : never)
      : Of<Spec, S, E>

/** What all the checks of a map, such as `{ $GT: 0, $LT: 9 }`, allow. */
type OfChecks<Spec, S extends Side, E extends Env, Before> = {
  [K in RealKey<Spec>]: (type: OfCheck<NameOf<K>, Spec[K], S, E, Before>) => void
}[RealKey<Spec>] extends (type: infer Common) => void
  ? Common
  : never

type Others<Spec, S extends Side, E extends Env> = Spec extends { '`$CHILD`': infer Child }
  ? { [key: string]: Of<Child, S, E> | OfField<Spec[FieldKey<Spec>], S, E> }
  : Spec extends { '`$OPEN`': true }
    ? { [key: string]: unknown }
    : unknown

type Presence<Spec, S extends Side, E extends Env> = S extends 'output'
  ? Spec extends readonly [Head<'OMIT'>, unknown]
    ? 'omitted'
    : true extends IsEndless<Spec, E> | StaysMissing<Spec, E>
      ? 'optional'
      : undefined extends Of<Spec, S, Shallowly<E>>
        ? 'optional'
        : 'required'
  : true extends FieldMayBeMissing<Spec, E>
    ? 'optional'
    : 'required'

/** The type that a validator gives. It takes the validator or its spec. `Commands` is its table, for the types that plugins state. */
export type Infer<Spec, Commands extends Table = []> = OfField<Spec, 'output', RootEnv<Spec, Commands>>

/** The type to write for a validator or a spec. It leaves out the null that only a default would fill in for. */
export type InferInput<Spec, Commands extends Table = []> = Of<Spec, 'input', RootEnv<Spec, Commands>>

/** Every value that a spec may accept, which is what a guard narrows to. */
export type Accepted<Spec, Commands extends Table = []> = Of<Spec, 'accepted', RootEnv<Spec, Commands>>
