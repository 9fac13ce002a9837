/** A key as a part of a JSON pointer in a URI. */
export const toPointerToken = (key: string): string =>
  encodeURIComponent(key.replaceAll('~', '~0').replaceAll('/', '~1'))

/** The key for a part of a pointer whose percent escapes are decoded. */
export const fromPointerToken = (token: string): string => token.replaceAll('~1', '/').replaceAll('~0', '~')
