import { isCommand } from '../../core/compile.js'
import { isList } from '../../core/values/guards.js'
import { nameIn } from '../../describe/spelling.js'
import type { SpeltLike } from '../../types/known-commands.js'
import type { CommandKey } from '../../types/shapes.js'
import { $OPTIONAL } from '../commands/optional.js'
import { mapOf, withInner, type IfKnown, type MapOf } from './edit-map.js'
import { mapValues, speltLike, type HelperOptions, type Spell } from './inner-specs.js'

export const optional = (spec: unknown, spell: Spell): unknown =>
  isList(spec) && nameIn(spec[0]) === nameIn($OPTIONAL) ? spec : [spell($OPTIONAL), spec]

type Optional<Fields, Command> = {
  [K in keyof Fields]: K extends CommandKey ? Fields[K] : readonly [Command, Fields[K]]
}

/**
 * A map spec in which every field may be missing, and then gets no default. A spec in backticks needs `$OPTIONAL` in the table.
 *
 * @example partial({ a: '`$STRING`' }) // => { a: ['`$OPTIONAL`', '`$STRING`'] }
 */
export const partial = <const Spec>(
  spec: Spec,
  options?: HelperOptions,
): IfKnown<Spec, Optional<MapOf<Spec>, SpeltLike<Spec, 'OPTIONAL'>>> => {
  const spell = speltLike(spec)
  const fields = mapValues(mapOf(spec, 'partial', options), (field, key) =>
    isCommand(key) ? field : optional(field, spell),
  )
  return withInner(spec, fields, options) as never
}
