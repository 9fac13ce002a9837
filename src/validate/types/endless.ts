import type { AnyCommand, ForeignSchema, FunctionOrClass, Head, NameOf } from '../../types/known-commands.js'
import type { FieldKey } from '../../types/shapes.js'
import type { Env, Last, Named, StepCommand, Tail } from './env.js'

/** Commands through which a field is still a plain one. */
type Transparent<E extends Env> = '$DOC' | '$MESSAGE' | '$OMIT' | '$COERCE' | StepCommand<E>

/** Includes `true` when a spec cannot do without the definition `Goal`: it holds it by plain fields, in every alternative. */
type Needs<Spec, Goal, E extends Env, Seen> = Spec extends readonly unknown[]
  ? number extends Spec['length']
    ? false
    : NeedsInList<Spec, NameOf<Spec[0]>, Goal, E, Seen>
  : Spec extends
        string | number | boolean | bigint | Date | AnyCommand | ForeignSchema | null | undefined | FunctionOrClass
    ? false
    : string extends keyof Spec
      ? false
      : Needs<Spec[FieldKey<Spec>], Goal, E, Seen>

type AllNeed<Specs, Goal, E extends Env, Seen> = false extends (
  Specs extends unknown ? (true extends Needs<Specs, Goal, E, Seen> ? true : false) : never
)
  ? false
  : true

type NeedsInList<Spec extends readonly unknown[], Name, Goal, E extends Env, Seen> = [Name] extends [never]
  ? Needs<Spec[number], Goal, E, Seen>
  : Name extends '$REF'
    ? Spec[1] extends Goal
      ? true
      : Spec[1] extends Seen
        ? false
        : Needs<Named<E, Spec[1]>, Goal, E, Seen | Spec[1]>
    : Name extends '$ONE'
      ? AllNeed<Tail<Spec>[number], Goal, E, Seen>
      : Name extends '$CASE'
        ? AllNeed<Spec[2][keyof Spec[2]], Goal, E, Seen>
        : Name extends '$PIPE' | '$ALL' | '$RULES'
          ? Needs<Tail<Spec>[number], Goal, E, Seen>
          : Name extends Transparent<E>
            ? Needs<Spec extends readonly [unknown, unknown, ...unknown[]] ? Last<Spec> : never, Goal, E, Seen>
            : false

/** Whether a field is a `$REF` on a loop that no data could end. It then ends at a missing value or null. */
export type IsEndless<Spec, E extends Env> = Spec extends readonly [Head<'REF'>, infer Name]
  ? [E['inside']] extends [never]
    ? false
    : true extends Needs<Spec, E['inside'], E, never>
      ? true extends Needs<Named<E, E['inside']>, Name, E, never>
        ? true
        : false
      : false
  : Spec extends readonly [Head<'DOC' | 'MESSAGE' | 'OMIT' | 'COERCE' | 'TEST' | 'ASYNC'>, ...unknown[], infer Inner]
    ? IsEndless<Inner, E>
    : false
