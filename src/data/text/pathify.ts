import { isList, isString } from '../../core/values/guards.js'
import { iskey } from '../iskey.js'
import { stringify } from './stringify.js'

/**
 * A path as dotted text for a message, without its first `from` and last `drop` parts.
 *
 * @example pathify(['a', 0, 'b'], 1) // => '0.b'
 */
export const pathify = (path: unknown, from?: number, drop?: number): string => {
  const parts = isList(path) ? path : (isString(path) || typeof path === 'number') && [path]
  if (!parts) return `<unknown-path${path === undefined ? '' : `:${stringify(path, 47)}`}>`
  const kept = parts.slice(Math.max(from ?? 0, 0), Math.max(parts.length - Math.max(drop ?? 0, 0), 0))
  if (!kept.length) return '<root>'
  return kept
    .filter(iskey)
    .map((key) => (isString(key) ? key.replaceAll('.', '') : Math.floor(key)))
    .join('.')
}
