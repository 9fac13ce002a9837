/**
 * A RegExp from a pattern. One that is already a RegExp stays.
 *
 * @example re_compile('a+', 'i').flags // => 'i'
 */
export const re_compile = (pattern: string | RegExp, flags?: string): RegExp =>
  typeof pattern === 'string' ? new RegExp(pattern, flags) : pattern
