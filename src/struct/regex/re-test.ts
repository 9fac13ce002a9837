/**
 * Whether a pattern matches somewhere in a text.
 *
 * @example re_test('a+', 'caat') // => true
 */
export const re_test = (pattern: string | RegExp, input: string): boolean => input.search(pattern) >= 0
