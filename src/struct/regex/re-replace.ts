import { isNumber } from '../../core/values/guards.js'
import { everywhere } from './everywhere.js'

/**
 * Replaces every match with text, in which `$1` is a group, or with what a function makes of the match.
 *
 * @example re_replace('\\d', 'a1b2', '#') // => 'a#b#'
 */
export const re_replace = (
  pattern: string | RegExp,
  input: string,
  replacement: string | ((match: RegExpMatchArray) => string),
): string =>
  typeof replacement === 'string'
    ? input.replace(everywhere(pattern), replacement)
    : // The match and its groups come before the offset.
      input.replace(everywhere(pattern), (...found) =>
        replacement(found.slice(0, found.findIndex(isNumber)) as RegExpMatchArray),
      )
