import type { Table } from '../../core/protocol.js'
import type { After, Typed, TypesOf } from '../../types/command-types.js'
import type { NameOf } from '../../types/known-commands.js'
import type { CommandKey, FieldKey, Mutable, Plain, Widen } from '../../types/shapes.js'
import type { ValueAt } from '../../types/value-at.js'
import type { MayBeMissing } from './may-be-missing.js'

/** `text` is the input inside a `$COERCE`. */
type Side = 'output' | 'input' | 'text'

/** What stays the same through a spec, or through one `$DEFS`. */
interface Env<Entries = unknown, Root = unknown, Defs = unknown> {
  entries: Entries
  root: Root
  defs: Defs
}

/**
 * The type of a spec on one side. `Open` names the definitions being expanded,
 * and `Before` is what the steps before it in a pipe have made of the value.
 */
type Of<Spec, S extends Side, E extends Env, Open, Before = unknown> = unknown extends Spec
  ? unknown
  : Spec extends string
    ? string extends Spec
      ? unknown
      : Spec extends `${string}\`${string}\`${string}`
        ? OfCommand<NameOf<Spec>, S, E, Before>
        : string
    : Spec extends readonly unknown[]
      ? number extends Spec['length']
        ? unknown
        : OfList<Spec, NameOf<Spec[0]>, S, E, Open, Before>
      : Spec extends number | boolean | bigint | Date | null | undefined
        ? Coerced<Widen<Spec>, S>
        : string extends keyof Spec
          ? unknown
          : OfMap<Spec, S, E, Open, Before>

type Coerced<Type, S> = S extends 'text' ? Type | string : Type

type OfCommand<Name, S extends Side, E extends Env, Before> = [Name] extends [never]
  ? unknown
  : S extends 'output'
    ? After<TypesOf<Name, E['entries']>, Before>
    : TypesOf<Name, E['entries']> extends { input: infer Input }
      ? Coerced<Input, S>
      : unknown

/** A check with an argument. The argument of an equality or a comparison tells the type. */
type OfCheck<Name, Argument, S extends Side, E extends Env, Before> = Argument extends { '`$FIELD`': string }
  ? Before
  : Name extends '$EQ'
    ? Coerced<Mutable<Argument>, S>
    : Name extends '$IN'
      ? Coerced<Mutable<Argument[number & keyof Argument]>, S>
      : Name extends '$GT' | '$GTE' | '$LT' | '$LTE' | '$RANGE'
        ? Coerced<After<Typed<Widen<Name extends '$RANGE' ? Argument[keyof Argument] : Argument>>, Before>, S>
        : OfCommand<Name, S, E, Before>

type Last<List extends readonly unknown[]> = List extends readonly [...unknown[], infer Item] ? Item : never

type OfList<Spec extends readonly unknown[], Name, S extends Side, E extends Env, Open, Before> = [Name] extends [never]
  ? OfTuple<Spec, S, E, Open>
  : Name extends '$CHILD'
    ? Of<Spec[1], S, E, Open>[] | (S extends 'text' ? Of<Spec[1], S, E, Open> : never)
    : Name extends '$OPTIONAL' | '$ONLY'
      ? Of<Last<Spec>, S, E, Open, Exclude<Before, undefined>> | undefined
      : Name extends '$NULLABLE'
        ? Of<Spec[1], S, E, Open, Exclude<Before, null>> | null
        : Name extends '$REQUIRED' | '$DEFAULT'
          ? Exclude<Of<Last<Spec>, S, E, Open, Before>, undefined>
          : Name extends '$DOC' | '$MESSAGE'
            ? Of<Spec[2], S, E, Open, Before>
            : Name extends '$EXACT'
              ? Coerced<Mutable<Tail<Spec>[number]>, S>
              : Name extends '$ONE'
                ? Of<Tail<Spec>[number], S, E, Open, Before>
                : Name extends '$PIPE'
                  ? S extends 'output'
                    ? OfPipe<Tail<Spec>, E, Open, Before>
                    : Of<Spec[1], S, E, Open>
                  : OfRareList<Spec, Name, S, E, Open, Before>

type OfRareList<
  Spec extends readonly unknown[],
  Name,
  S extends Side,
  E extends Env,
  Open,
  Before,
> = Name extends '$COERCE'
  ? Of<Spec[1], S extends 'output' ? S : 'text', E, Open>
  : Name extends '$OMIT'
    ? S extends 'output'
      ? undefined
      : Of<Spec[1], S, E, Open>
    : Name extends '$CATCH'
      ? S extends 'output'
        ? Fallback<Spec[1] extends () => infer Made ? Made : Mutable<Spec[1]>, Of<Spec[2], S, E, Open, Before>>
        : unknown
      : Name extends '$CASE'
        ? { [Tag in keyof Spec[2]]: Tagged<Of<Spec[2][Tag], S, E, Open>, Spec[1] & string, Tag> }[keyof Spec[2]]
        : Name extends '$IF'
          ? Of<Spec[2], S, E, Open, Before> | (Spec['length'] extends 4 ? Of<Spec[3], S, E, Open, Before> : Before)
          : Name extends '$DEFS'
            ? Of<Spec[2], S, Env<E['entries'], E['root'], Spec[1] & Omit<E['defs'], keyof Spec[1]>>, Open, Before>
            : Name extends '$REF'
              ? Of<
                  Spec[1] extends keyof E['defs'] ? E['defs'][Spec[1]] : ValueAt<E['root'], Spec[1]>,
                  S,
                  E,
                  Open | Spec[1]
                >
              : Name extends '$ALL'
                ? OfAll<Tail<Spec>, Unchanged<S>, E, Open>
                : Name extends '$NOF'
                  ? Spec[1] extends 0 | { min?: 0; max?: number }
                    ? Before
                    : Of<Tail<Tail<Spec>>[number], Unchanged<S>, E, Open, Before>
                  : Name extends ListCommand<E>
                    ? OfStep<Spec, Name, Name extends '$REPLACE' | '$SLICE' ? 4 : 3, S, E, Open, Before>
                    : OfTuple<Spec, S, E, Open>

/** The commands that take an argument and an optional inner spec. */
type ListCommand<E extends Env> =
  | `$${'GT' | 'GTE' | 'LT' | 'LTE' | 'EQ' | 'NE' | 'IN' | 'NIN' | 'EXISTS' | 'MOD' | 'LEN' | 'RANGE' | 'LIKE' | 'MULTIPLE'}`
  | `$${'AND' | 'OR' | 'NOR' | 'NOT' | 'SOME' | 'EVERY' | 'AT' | 'TEST' | 'ASYNC' | 'NEEDS' | 'ONEKEY' | 'SOMEKEY' | 'KEYS'}`
  | `$${'PARSEDATE' | 'PARSENUMBER' | 'SPLIT' | 'JOIN' | 'REPLACE' | 'SLICE' | 'ROUND' | 'CLAMP'}`
  | Extract<E['entries'], { name: string; list: unknown }>['name']

type OfStep<
  Spec extends readonly unknown[],
  Name,
  Full,
  S extends Side,
  E extends Env,
  Open,
  Before,
> = Spec['length'] extends Full
  ? S extends 'output'
    ? OfCheck<Name, Spec[1], S, E, Of<Last<Spec>, S, E, Open, Before>>
    : Of<Last<Spec>, S, E, Open>
  : OfCheck<Name, Spec[1], S, E, Before>

/** `$ALL` and `$NOF` give the value as it came. */
type Unchanged<S> = S extends 'text' ? S : 'input'

type Tail<List extends readonly unknown[]> = List extends readonly [unknown, ...infer Rest] ? Rest : []

type Fallback<Value, Valid> = Value extends Valid ? Valid : Valid | Value

/** `$ONE` leaves a missing value missing, also where an alternative would fill it in. */
type StaysMissing<Spec, Entries> = Spec extends readonly ['`$ONE`', ...unknown[]]
  ? MayBeMissing<Spec, Entries>
  : Spec extends readonly [`\`$${'DOC' | 'MESSAGE' | 'NULLABLE' | 'COERCE'}\``, ...unknown[], infer Inner]
    ? StaysMissing<Inner, Entries>
    : false

type OfPipe<Steps, E extends Env, Open, Before> = Steps extends readonly [infer First, ...infer Rest]
  ? OfPipe<Rest, E, Open, Of<First, 'output', E, Open, Before>>
  : Before

type OfAll<Specs, S extends Side, E extends Env, Open> = Specs extends readonly [infer First, ...infer Rest]
  ? Of<First, S, E, Open> & OfAll<Rest, S, E, Open>
  : unknown

type Tagged<Branch, Field extends string, Tag> = Plain<
  Record<Field, Tag extends 'true' ? true | Tag : Tag extends 'false' ? false | Tag : Tag> & {
    [K in keyof Branch as Exclude<K, Field>]: Branch[K]
  }
>

type OfTuple<Spec extends readonly unknown[], S extends Side, E extends Env, Open> = Spec extends readonly []
  ? unknown[]
  : { -readonly [K in keyof Spec]: Of<Spec[K], S, E, Open> }

type OfMap<Spec, S extends Side, E extends Env, Open, Before> = [
  Exclude<keyof Spec, CommandKey> | Extract<keyof Spec, '`$CHILD`' | '`$OPEN`'>,
] extends [never]
  ? [Exclude<keyof Spec, `\`$${'NEEDS' | 'ONEKEY' | 'SOMEKEY' | 'KEYS'}\``>] extends [never]
    ? Record<string, unknown>
    : OfChecks<Spec, S, E, Before>
  : Plain<
      {
        -readonly [K in FieldKey<Spec> as Presence<Spec[K], S, E, Open> extends 'required' ? K : never]: Of<
          Spec[K],
          S,
          E,
          Open
        >
      } & {
        -readonly [K in FieldKey<Spec> as Presence<Spec[K], S, E, Open> extends 'optional' ? K : never]?: Of<
          Spec[K],
          S,
          E,
          Open
        >
      } & Others<Spec, S, E, Open>
    >

/** What all the checks of a map, such as `{ $GT: 0, $LT: 9 }`, allow. */
type OfChecks<Spec, S extends Side, E extends Env, Before> = {
  [K in keyof Spec]: (type: OfCheck<NameOf<K>, Spec[K], S, E, Before>) => void
}[keyof Spec] extends (type: infer Common) => void
  ? Common
  : never

type Others<Spec, S extends Side, E extends Env, Open> = Spec extends { '`$CHILD`': infer Child }
  ? { [key: string]: Of<Child | Spec[FieldKey<Spec>], S, E, Open> }
  : Spec extends { '`$OPEN`': true }
    ? { [key: string]: unknown }
    : unknown

type Presence<Spec, S extends Side, E extends Env, Open> = Spec extends readonly ['`$REF`', Open]
  ? 'optional'
  : S extends 'output'
    ? Spec extends readonly ['`$OMIT`', unknown]
      ? 'omitted'
      : undefined extends Of<Spec, S, E, Open>
        ? 'optional'
        : true extends StaysMissing<Spec, E['entries']>
          ? 'optional'
          : 'required'
    : true extends MayBeMissing<Spec, E['entries']>
      ? 'optional'
      : 'required'

/** The type that a validator gives for a spec. `Commands` is its table, for the types that plugins state. */
export type Infer<Spec, Commands extends Table = []> = Of<Spec, 'output', Env<Commands[number], Spec>, never>

/** The type that a validator accepts for a spec. */
export type InferInput<Spec, Commands extends Table = []> = Of<Spec, 'input', Env<Commands[number], Spec>, never>
