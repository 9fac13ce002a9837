import { stringify } from './stringify.js'

/**
 * Replaces the first match of a text, or what a RegExp matches. Other values are read as `stringify` writes them, and null as `''`.
 *
 * @example replace('a-b', '-', '+') // => 'a+b'
 */
export const replace = (text: unknown, from: string | RegExp, to: string): string =>
  stringify(text ?? '').replace(from, to)
