import { isString } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { ofText } from '../conversions/text.js'
import { argumentConverter } from '../convert.js'

/**
 * `[$REPLACE, from, to, spec?]`: replaces every occurrence. Both are literal text.
 *
 * @example transform('a.b.c', [$REPLACE, '.', '$&']) // => 'a$&b$&c'
 */
export const $REPLACE = argumentConverter(
  '$REPLACE',
  2,
  (from, to) => isString(from) && from !== '' && isString(to) && ofText((text) => text.split(from).join(to)),
)

export const replaceDescription: BuiltIn = {
  command: $REPLACE,
  usage: '[$REPLACE, from, to, spec?]',
  role: 'converter',
  parameters: ['value', 'value', 'spec'],
  takes: 'string',
  gives: 'string',
  jsonSchema: { type: 'string' },
}
