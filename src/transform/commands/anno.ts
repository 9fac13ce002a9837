import { defineCommand } from '../../core/define-command.js'

/**
 * `{$ANNO: anything}`: a note that stays out of the output. Its `KEY`, if any, is what `$KEY` gives in that map.
 *
 * @example transform({}, { '`$ANNO`': 'for the export', a: 1 }) // => { a: 1 }
 */
export const $ANNO = defineCommand('$ANNO', {
  operations: ['transform'],
  key: (_site, _note, inner) => inner,
  value: () => () => undefined,
})
