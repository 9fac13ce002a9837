import { commandFor } from '../../core/command-for.js'
import type { BuiltIn } from '../../describe/built-in.js'

/**
 * `{$ANNO: anything}`: a note that stays out of the output. Its `KEY`, if any, is what `$KEY` gives in that map.
 *
 * @example transform({}, { ...keyed($ANNO, 'for the export'), a: 1 }) // => { a: 1 }
 */
export const $ANNO = commandFor('transform', '$ANNO', {
  key: (_site, _note, inner) => inner,
  value: () => () => undefined,
})

export const annoDescription: BuiltIn = {
  command: $ANNO,
  usage: '{$ANNO: anything}',
  role: 'other',
}
