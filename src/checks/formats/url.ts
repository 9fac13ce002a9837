import type { BuiltIn } from '../../describe/built-in.js'
import { textCondition } from '../../describe/code/conditions.js'
import { formatCheck } from '../format.js'

export const isUrl = (text: string): boolean => {
  // The bound on the host keeps its Punycode conversion, which is quadratic, short.
  if (
    !/^(?!javascript:|vbscript:|data:)[a-z][a-z\d+.-]*:\/\/[^/?#]{1,1024}(?:[/?#]|$)/i.test(text) ||
    /[\s\\\p{Cc}]/u.test(text)
  )
    return false
  try {
    return !!new URL(text).hostname
  } catch {
    return false
  }
}

/**
 * `$URL`: `scheme://host...` that the `URL` class can parse, with no space or backslash. Any scheme but `javascript`, `vbscript` and `data`.
 *
 * @example validate('http://localhost:3000', $URL) // => 'http://localhost:3000'
 */
export const $URL = /* @__PURE__ */ formatCheck('$URL', 'a URL', isUrl, (text) =>
  text.includes('://') ? undefined : { hint: 'Start it with a scheme, such as https://' },
)

export const urlDescription: BuiltIn = {
  command: $URL,
  usage: '$URL',
  role: 'check',
  takes: 'string',
  condition: () => textCondition(isUrl),
  marks: ['://'],
  jsonSchema: { type: 'string', format: 'uri' },
}
