import type { Key } from '../../core/protocol.js'
import { report } from '../../core/report.js'
import { read } from '../../core/values/access.js'
import { isList, isMap, isNumber, isString } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { argumentCommand } from '../converter.js'

/**
 * `[$ITEM, index or key, spec?]`: one item or field. A negative index counts from the end, and a key is literal, dots and all.
 *
 * @example transform([1, 2, 3], [$ITEM, -1]) // => 3
 */
export const $ITEM = argumentCommand(
  '$ITEM',
  (key) =>
    (isString(key) || Number.isInteger(key)) &&
    ((value, scope) => {
      if (isList(value) && isNumber(key)) return value.at(key)
      if (isMap(value)) return read(value, key as Key)
      if (value != null) report(value, scope, { expected: isString(key) ? 'map' : 'list' })
    }),
)

export const itemDescription: BuiltIn = {
  command: $ITEM,
  usage: '[$ITEM, index or key, spec?]',
  role: 'converter',
  parameters: ['value', 'spec'],
}
