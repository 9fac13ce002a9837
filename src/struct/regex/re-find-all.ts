import { everywhere } from './everywhere.js'

/**
 * Every match, each with its groups.
 *
 * @example re_find_all('\\d', 'a1b2').length // => 2
 */
export const re_find_all = (pattern: string | RegExp, input: string): RegExpMatchArray[] => [
  ...input.matchAll(everywhere(pattern)),
]
