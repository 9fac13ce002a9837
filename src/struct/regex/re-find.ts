/**
 * The first match, with its groups, or null.
 *
 * @example re_find('(\\d+)', 'a12')[1] // => '12'
 */
export const re_find = (pattern: string | RegExp, input: string): RegExpMatchArray | null =>
  new RegExp(pattern).exec(input)
