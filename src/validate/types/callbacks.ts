import type { RuleContext } from '../../core/protocol.js'
import type { AnyCommand, ForeignSchema, FunctionOrClass, Head } from '../../types/known-commands.js'
import type { Infer } from './infer.js'

/** Inference through this gives the spec with `unknown` for each callback whose parameters are still to be typed. */
type WithoutCallbacks<Spec> = { [K in keyof Spec]: Spec[K] | WithoutCallbacks<Spec[K]> }

type Expected<Spec> = Spec extends readonly [Head<'TEST' | 'ASYNC' | 'AWAIT'>, infer Rule, ...infer Inner]
  ? readonly [
      unknown,
      unknown extends Rule
        ? (value: Inner extends [] ? unknown : Infer<Inner[0]>, context: RuleContext) => unknown
        : unknown,
      ...{ [K in keyof Inner]: Expected<Inner[K]> },
    ]
  : Spec extends AnyCommand | Date | ForeignSchema | FunctionOrClass
    ? unknown
    : Spec extends object
      ? { readonly [K in keyof Spec]: Expected<Spec[K]> }
      : unknown

/** Types an inline rule from its inner spec. The index keeps inference away from `Expected`. */
export type TypedCallbacks<Spec> = WithoutCallbacks<Spec> & [Expected<Spec>][Spec extends unknown ? 0 : never]
