import { escre } from '../../data/text/escre.js'

/**
 * The same as `escre`.
 *
 * @example re_escape('a*') // => 'a\\*'
 */
export const re_escape = (text: string): string => escre(text)
