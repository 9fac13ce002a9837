/**
 * Escapes text for use in a regular expression.
 *
 * @example escre('a.b') // => 'a\\.b'
 */
export const escre = (text: string): string => `${text ?? ''}`.replace(/[.*+?^${}()|[\]\\]/g, '\\$&')
