/**
 * Escapes text for use in a URL.
 *
 * @example escurl('a b?') // => 'a%20b%3F'
 */
export const escurl = (text: string): string => encodeURIComponent(text ?? '')
