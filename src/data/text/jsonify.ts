import { toJson } from './to-json.js'

/**
 * JSON text, indented by two spaces unless `indent` says otherwise. `offset` indents every line after the first.
 *
 * @example jsonify({ a: [1] }, { indent: 0 }) // => '{"a":[1]}'
 */
export const jsonify = (value: unknown, flags?: { indent?: number; offset?: number }): string =>
  (toJson(value, '__JSONIFY_FAILED__', flags?.indent ?? 2) ?? 'null').replaceAll(
    '\n',
    '\n'.padEnd(1 + (flags?.offset ?? 0)),
  )
