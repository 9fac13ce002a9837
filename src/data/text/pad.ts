import { stringify } from './stringify.js'

/**
 * Pads a value as text to a width: on the right, or on the left when the width is negative.
 *
 * @example pad('a', -3, '.') // => '..a'
 */
export const pad = (value: unknown, width?: number, fill?: string): string => {
  const character = fill?.[0] ?? ' '
  return width! < 0 ? stringify(value).padStart(-width!, character) : stringify(value).padEnd(width ?? 44, character)
}
