import type { BuiltIn } from '../../describe/built-in.js'
import { isIpv6 } from '../addresses.js'
import { formatCheck } from '../format.js'

const hasOnlyPathCharacters = (text: string): boolean => !/[^\w.~!$&'()*+,;=:@/?%-]|%(?![\da-f]{2})/i.test(text)

const isAuthority = (authority: string): boolean => {
  const parts = /^(?:([^@]*)@)?(?:\[([^\]]*)\]|([^:@]*))(?::\d*)?$/.exec(authority)
  if (!parts) return false
  const [, user = '', literal, name = ''] = parts
  const isLiteral = literal === undefined || isIpv6(literal) || /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i.test(literal)
  return isLiteral && hasOnlyPathCharacters(user) && hasOnlyPathCharacters(name)
}

export const isUri = (text: string): boolean => {
  const parts = /^[a-z][a-z\d+.-]*:(?:\/\/([^/?#]*))?([^#]*)(?:#([^]*))?$/i.exec(text)
  return (
    !!parts && isAuthority(parts[1] ?? '') && hasOnlyPathCharacters(parts[2]) && hasOnlyPathCharacters(parts[3] ?? '')
  )
}

/**
 * `$URI`: an absolute URI of any scheme (RFC 3986).
 *
 * @example validate('urn:isbn:0451450523', $URI) // => 'urn:isbn:0451450523'
 */
export const $URI = formatCheck('$URI', 'a URI', isUri)

export const uriDescription: BuiltIn = {
  command: $URI,
  usage: '$URI',
  role: 'check',
  takes: 'string',
  jsonSchema: { type: 'string', format: 'uri' },
}
