import { isString, type PlainMap } from '../../core/values/guards.js'
import { toJson } from './to-json.js'

/**
 * A value as short text for people: sorted keys and no quotes, cut to `max` characters. `pretty` adds terminal colours.
 *
 * @example stringify({ b: 'x', a: [1] }) // => '{a:[1],b:x}'
 */
export const stringify = (value: unknown, max?: number, pretty?: unknown): string => {
  if (value === undefined) return pretty ? '<>' : ''
  let text = isString(value)
    ? value
    : (toJson(value, '__STRINGIFY_FAILED__', 0, sortKeys)?.replaceAll('"', '') ?? String(value))
  if (max! >= 0 && max !== null && text.length > max!) text = `${text.slice(0, Math.max(max! - 3, 0))}...`
  return pretty ? colorByDepth(text) : text
}

const sortKeys = (map: PlainMap): PlainMap =>
  Object.fromEntries(
    Object.keys(map)
      .sort()
      .map((key) => [key, map[key]]),
  )

const colorByDepth = (text: string): string => {
  let depth = 0
  const color = (): string => `\x1b[${31 + (Math.abs(depth) % 6)}m`
  const paint = (bracket: string): string =>
    '[{'.includes(bracket) ? (depth++, color() + bracket) : (depth--, bracket + color())
  return `${color()}${text.replace(/[[\]{}]/g, paint)}\x1b[0m`
}
