import { isDotAtom, isHostname } from '../addresses.js'
import { formatCheck } from '../format.js'

/**
 * `$EMAIL`: an ASCII address whose domain has a dot. Unlike RFC 5321, it refuses quoted names and IP addresses.
 *
 * @example validate("o'neil@example.com", '`$EMAIL`') // => "o'neil@example.com"
 */
export const $EMAIL = formatCheck('$EMAIL', 'an email address', (text) => {
  const [local, domain = '', extra] = text.split('@', 3)
  return (
    extra === undefined &&
    text.length <= 254 &&
    isDotAtom(local) &&
    isHostname(domain) &&
    /\.(?!\d+$)[^.]+$/.test(domain)
  )
})
