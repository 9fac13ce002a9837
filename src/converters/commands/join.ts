import { isDate, isList, isObject, isString } from '../../core/values/guards.js'
import { toText } from '../../core/values/to-text.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { argumentConverter, refuse } from '../convert.js'

const isJoinable = (item: unknown): boolean => item != null && (!isObject(item) || isDate(item))

/**
 * `[$JOIN, separator, spec?]`: one text from a list of scalars. It refuses null, maps and lists among them.
 *
 * @example transform(['a', 1], [$JOIN, '-']) // => 'a-1'
 */
export const $JOIN = argumentConverter(
  '$JOIN',
  1,
  (separator) =>
    isString(separator) &&
    ((value) => {
      if (!isList(value)) return refuse('list', 'type')
      return [...value].every(isJoinable) ? value.map(toText).join(separator) : refuse('a list of scalars')
    }),
)

export const joinDescription: BuiltIn = {
  command: $JOIN,
  usage: '[$JOIN, separator, spec?]',
  role: 'converter',
  parameters: ['value', 'spec'],
  gives: 'string',
}
