import { isCommand } from '../../core/compile.js'
import { isList } from '../../core/values/guards.js'
import type { CommandKey } from '../../types/shapes.js'
import { mapOf, withInner, type IfKnown, type MapOf } from './edit-map.js'
import { mapValues, type HelperOptions } from './inner-specs.js'

const OPTIONAL = '`$OPTIONAL`'

export const optional = (spec: unknown): unknown => (isList(spec) && spec[0] === OPTIONAL ? spec : [OPTIONAL, spec])

type Optional<Fields> = { [K in keyof Fields]: K extends CommandKey ? Fields[K] : readonly ['`$OPTIONAL`', Fields[K]] }

/**
 * A map spec in which every field may be missing, and then gets no default. It needs `$OPTIONAL` in the table.
 *
 * @example partial({ a: '`$STRING`' }) // => { a: ['`$OPTIONAL`', '`$STRING`'] }
 */
export const partial = <const Spec>(spec: Spec, options?: HelperOptions): IfKnown<Spec, Optional<MapOf<Spec>>> =>
  withInner(
    spec,
    mapValues(mapOf(spec, 'partial', options), (field, key) => (isCommand(key) ? field : optional(field))),
    options,
  ) as never
