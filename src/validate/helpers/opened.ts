import { SpecError } from '../../core/errors.js'
import { excerpt } from '../../core/values/excerpt.js'
import type { AnyCommand, ForeignSchema, Head, Nested, Quoted } from '../../types/known-commands.js'
import type { CommandKey, FieldKey } from '../../types/shapes.js'
import { hasFields, nameIn } from '../../describe/spelling.js'
import { $OPEN } from '../commands/open.js'
import { othersOf } from './drop-fields.js'
import { mapInnerSpecs, unwrapAll, type HelperOptions } from './inner-specs.js'

type Opened<Spec> = unknown extends Spec
  ? unknown
  : Spec extends Nested<infer Inner>
    ? Opened<Inner>
    : Spec extends AnyCommand | ForeignSchema | Date | string | number | boolean | bigint | null | undefined
      ? Spec
      : Spec extends readonly [Head<'EXACT' | 'STANDARD'>, ...unknown[]]
        ? Spec
        : Spec extends readonly [Head<'DEFS'>, infer Definitions, infer Inner]
          ? readonly [Spec[0], EachOpened<Definitions>, Opened<Inner>]
          : Spec extends readonly [Head<'CASE'>, infer Field, infer Branches]
            ? readonly [Spec[0], Field, EachOpened<Branches>]
            : Spec extends readonly [Head<'ONE' | 'ALL' | 'RULES' | 'PIPE'>, ...unknown[]]
              ? EachOpened<Spec>
              : Spec extends readonly [
                    Head<'CHILD' | 'OPTIONAL' | 'NULLABLE' | 'REQUIRED' | 'OMIT' | 'COERCE' | 'ROOT'>,
                    infer Inner,
                  ]
                ? readonly [Spec[0], Opened<Inner>]
                : Spec extends readonly [Head<string>, infer Argument, ...infer Inner]
                  ? readonly [Spec[0], Argument, ...{ [K in keyof Inner]: Opened<Inner[K]> }]
                  : Spec extends readonly unknown[]
                    ? EachOpened<Spec>
                    : OpenedMap<Spec>

type EachOpened<Specs> = { [K in keyof Specs]: Opened<Specs[K]> }

type OpenedMap<Spec> = {
  [K in keyof Spec]: K extends Quoted<'CHILD'> ? Opened<Spec[K]> : K extends CommandKey ? Spec[K] : Opened<Spec[K]>
} & ([FieldKey<Spec>] extends [never] ? unknown : Quoted<'OPEN'> extends keyof Spec ? unknown : { '`$OPEN`': true })

/**
 * A spec in which every map with fields keeps the keys that it does not name, or with `'strip'` drops them. A map that has a rule for those keys stays as it is.
 *
 * @example validate({ a: { n: 1, z: 2 }, y: 3 }, opened({ a: { n: 0 } }, 'strip')) // => { a: { n: 1 } }
 */
export const opened = <const Spec, const Mode extends true | 'strip' = true>(
  spec: Spec,
  mode: Mode = true as Mode,
  options?: HelperOptions,
): Mode extends true ? Opened<Spec> : Spec => {
  if (mode !== true && mode !== 'strip')
    throw new SpecError(`Give opened the mode true or 'strip', not ${excerpt(mode)}`)
  const open = (part: unknown): unknown => {
    const edited = mapInnerSpecs(part, open, options)
    return hasFields(edited) && !othersOf(edited) ? { ...edited, [nameIn($OPEN)!]: mode } : edited
  }
  return open(unwrapAll(spec, options)) as never
}
