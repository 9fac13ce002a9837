import type { TypesOf } from '../../types/command-types.js'
import type { ForeignSchema, Head, NameOf, Nested, Quoted } from '../../types/known-commands.js'
import type { FieldKey, RealKey } from '../../types/shapes.js'
import type { IsEndless } from './endless.js'
import type { Entering, Env, InnerOf, Last, Named, Rooted, StepCommand, Tail, WithDefs } from './env.js'

// Each of these includes `true` where it holds. `Seen` names the definitions on the way, so that they end on a recursive spec.

type Every<Specs, E extends Env, Seen> = false extends (
  Specs extends unknown ? (true extends MayBeMissing<Specs, E, Seen> ? true : false) : never
)
  ? false
  : true

type ByCommand<Name, E extends Env> =
  TypesOf<Name, E['entries']> extends infer Types extends { input: unknown }
    ? Types extends { converts: true }
      ? true
      : undefined extends Types['input']
        ? true
        : false
    : false

type BySchema<Schema> = Schema extends { '~standard': { types?: { input: infer Type } } }
  ? undefined extends Type
    ? true
    : false
  : true

/** Whether a check with an argument passes a missing value. */
type ByCheck<Name, Argument, E extends Env> = Name extends '$EXISTS'
  ? Argument extends true
    ? false
    : true
  : Name extends '$EQ'
    ? Argument extends { '`$FIELD`': string }
      ? true
      : false
    : Name extends `$${'GT' | 'GTE' | 'LT' | 'LTE' | 'RANGE' | 'IN' | 'ONEKEY' | 'SOMEKEY'}`
      ? false
      : ByCommand<Name, E>

/** Whether a later step passes what an earlier spec gives for a missing value. One that fills it in spares the question. */
type AndThen<Earlier, Later, E extends Env, Seen> =
  true extends MayBeMissing<Earlier, E, Seen>
    ? true extends StaysMissing<Earlier, E, Seen> | IsChoice<Earlier>
      ? Later | IsChoice<Earlier>
      : true
    : false

type IsChoice<Spec> = Spec extends readonly [Head<'IF' | 'CATCH' | 'ONLY'>, ...unknown[]] ? true : false

type ByPipe<Steps, E extends Env, Seen> = Steps extends readonly [infer First, ...infer Rest]
  ? AndThen<First, ByPipe<Rest, E, Seen>, E, Seen>
  : true

type ByList<Spec extends readonly unknown[], Name, E extends Env, Seen> = [Name] extends [never]
  ? Every<Spec[number], E, Seen>
  : Name extends '$CHILD' | '$OPTIONAL' | '$DEFAULT' | '$CATCH' | '$ONLY' | '$IF' | '$NOF' | '$GIVEN' | '$BYKEY'
    ? Name extends '$NOF'
      ? Spec[1] extends 0 | { min?: 0 }
        ? true
        : MayBeMissing<Tail<Tail<Spec>>[number], E, Seen>
      : true
    : Name extends '$STANDARD'
      ? BySchema<Spec[1]>
      : Name extends '$ROOT'
        ? MayBeMissing<Spec[1], Rooted<E, Spec[1]>>
        : Name extends '$NULLABLE' | '$DOC' | '$MESSAGE' | '$OMIT' | '$COERCE'
          ? MayBeMissing<Last<Spec>, E, Seen>
          : Name extends '$DEFS'
            ? MayBeMissing<Spec[2], WithDefs<E, Spec[1]>, Exclude<Seen, keyof Spec[1]>>
            : Name extends '$REF'
              ? Spec[1] extends Seen
                ? false
                : MayBeMissing<Named<E, Spec[1]>, Entering<E, Spec[1]>, Seen | Spec[1]>
              : Name extends '$ONE'
                ? MayBeMissing<Tail<Spec>[number], E, Seen>
                : Name extends '$ALL' | '$RULES'
                  ? Every<Tail<Spec>[number], E, Seen>
                  : Name extends '$PIPE'
                    ? ByPipe<Tail<Spec>, E, Seen>
                    : Name extends '$REQUIRED' | '$CASE' | '$EXACT' | '$ITEMS' | '$CONTAINS' | '$UNEVALUATED'
                      ? false
                      : Name extends StepCommand<E>
                        ? [InnerOf<Spec, Name>] extends [never]
                          ? ByCheck<Name, Spec[1], E>
                          : Name extends '$ONEKEY' | '$SOMEKEY'
                            ? false
                            : AndThen<Last<Spec>, ByCheck<Name, Spec[1], E>, E, Seen>
                        : Every<Spec[number], E, Seen>

export type IsContainer<Spec> = [FieldKey<Spec> | Extract<keyof Spec, Quoted<'CHILD' | 'OPEN'>>] extends [never]
  ? [keyof Spec] extends [never]
    ? true
    : false
  : true

type ByMap<Spec, E extends Env, Seen> =
  IsContainer<Spec> extends true
    ? [Extract<keyof Spec, Quoted<'ONEKEY' | 'SOMEKEY'>>] extends [never]
      ? false extends {
          [K in FieldKey<Spec>]: true extends FieldMayBeMissing<Spec[K], E, Seen> ? true : false
        }[FieldKey<Spec>]
        ? false
        : true
      : false
    : false extends { [K in RealKey<Spec>]: ByCheck<NameOf<K>, Spec[K], E> }[RealKey<Spec>]
      ? false
      : true

/** A spec accepts a missing value. */
export type MayBeMissing<Spec, E extends Env, Seen = never> = unknown extends Spec
  ? true
  : Spec extends string
    ? [NameOf<Spec>] extends [never]
      ? true
      : ByCommand<NameOf<Spec>, E>
    : Spec extends readonly unknown[]
      ? number extends Spec['length']
        ? true
        : ByList<Spec, NameOf<Spec[0]>, E, Seen>
      : Spec extends number | boolean | bigint | Date | null | undefined
        ? true
        : '~types' extends keyof Spec
          ? ByCommand<NameOf<Spec>, E>
          : Spec extends Nested<infer Inner, infer Commands>
            ? unknown extends Inner
              ? BySchema<Spec>
              : MayBeMissing<Inner, Rooted<E, Inner, Commands>>
            : Spec extends ForeignSchema
              ? BySchema<Spec>
              : ByMap<Spec, E, Seen>

export type FieldMayBeMissing<Spec, E extends Env, Seen = never> =
  true extends IsEndless<Spec, E> ? true : MayBeMissing<Spec, E, Seen>

/** A spec accepts a missing value, and does not fill it in. `$ONE` never does, also where an alternative would. */
export type StaysMissing<Spec, E extends Env, Seen = never> = Spec extends string
  ? [NameOf<Spec>] extends [never]
    ? false
    : ByCommand<NameOf<Spec>, E>
  : Spec extends readonly unknown[]
    ? [NameOf<Spec[0]>] extends [never]
      ? false
      : StaysInList<Spec, NameOf<Spec[0]>, E, Seen>
    : Spec extends number | boolean | bigint | Date | null | undefined
      ? false
      : '~types' extends keyof Spec
        ? ByCommand<NameOf<Spec>, E>
        : Spec extends Nested<infer Inner, infer Commands>
          ? StaysMissing<Inner, Rooted<E, Inner, Commands>>
          : IsContainer<Spec> extends true
            ? false
            : ByMap<Spec, E, Seen>

type StaysInPipe<Steps, E extends Env, Seen> = Steps extends readonly [infer First, ...infer Rest]
  ? true extends StaysMissing<First, E, Seen>
    ? StaysInPipe<Rest, E, Seen>
    : false
  : true

type StaysInList<Spec extends readonly unknown[], Name, E extends Env, Seen> = Name extends
  '$ONE' | '$ALL' | '$RULES' | '$NOF' | '$OPTIONAL' | '$ONLY' | '$OMIT'
  ? ByList<Spec, Name, E, Seen>
  : Name extends '$ROOT'
    ? StaysMissing<Spec[1], Rooted<E, Spec[1]>>
    : Name extends '$DOC' | '$MESSAGE' | '$NULLABLE' | '$COERCE' | '$CATCH'
      ? StaysMissing<Last<Spec>, E, Seen>
      : Name extends '$DEFS'
        ? StaysMissing<Spec[2], WithDefs<E, Spec[1]>, Exclude<Seen, keyof Spec[1]>>
        : Name extends '$REF'
          ? Spec[1] extends Seen
            ? false
            : StaysMissing<Named<E, Spec[1]>, Entering<E, Spec[1]>, Seen | Spec[1]>
          : Name extends '$IF'
            ? Spec['length'] extends 4
              ? StaysMissing<Spec[2] | Spec[3], E, Seen>
              : true
            : Name extends '$PIPE'
              ? StaysInPipe<Tail<Spec>, E, Seen>
              : Name extends StepCommand<E>
                ? [InnerOf<Spec, Name>] extends [never]
                  ? ByCheck<Name, Spec[1], E>
                  : true extends StaysMissing<Last<Spec>, E, Seen>
                    ? ByCheck<Name, Spec[1], E>
                    : false
                : false
