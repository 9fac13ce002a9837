import { failSpec } from '../../core/errors.js'
import type { PlainMap } from '../../core/values/guards.js'
import { isMapSpec } from '../../describe/spelling.js'
import type { Nested } from '../../types/known-commands.js'
import { isWrapper, unwrapNested, type HelperOptions } from './inner-specs.js'

/** A spec with the map inside its wrappers, such as `$COERCE` and `$DOC`, replaced by `Fields`. */
export type WithMap<Spec, Fields> =
  Spec extends Nested<infer Inner>
    ? WithMap<Inner, Fields>
    : Spec extends readonly [...infer Before, infer Inner]
      ? readonly [...Before, WithMap<Inner, Fields>]
      : Fields

/** The map inside a spec's wrappers. */
export type MapOf<Spec> =
  Spec extends Nested<infer Inner>
    ? MapOf<Inner>
    : Spec extends readonly [...unknown[], infer Inner]
      ? MapOf<Inner>
      : Spec

/** `Edited`, unless nothing is known of the spec. */
export type IfKnown<Spec, Edited> = unknown extends Spec ? unknown : WithMap<Spec, Edited>

/** The map inside a spec's wrappers. */
export const mapOf = (spec: unknown, helper: string, options?: HelperOptions): PlainMap => {
  for (spec = unwrapNested(spec); isWrapper(spec, options);) spec = unwrapNested(spec.at(-1))
  return isMapSpec(spec) ? spec : failSpec({ path: [] }, `Give ${helper} a map spec`)
}

/** A copy of a spec with `inner` in place of the map inside its wrappers. */
export const withInner = (given: unknown, inner: unknown, options?: HelperOptions): unknown => {
  const spec = unwrapNested(given)
  return isWrapper(spec, options) ? [...spec.slice(0, -1), withInner(spec.at(-1), inner, options)] : inner
}

export const checkFieldNames = (map: PlainMap, keys: readonly PropertyKey[], helper: string): void => {
  for (const key of keys)
    if (!Object.hasOwn(map, key))
      failSpec({ path: [String(key)] }, `Give ${helper} only fields of the spec. There is none`)
}
