import type { BuiltIn } from '../../describe/built-in.js'
import { textCondition } from '../../describe/code/conditions.js'
import { formatCheck } from '../format.js'

export const isUuid = (text: string): boolean => /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text)

/**
 * `$UUID`: hexadecimal digits in groups of 8-4-4-4-12, in either case and of any version.
 *
 * @example validate('00000000-0000-0000-0000-000000000001', $UUID) // => '00000000-0000-0000-0000-000000000001'
 */
export const $UUID = /* @__PURE__ */ formatCheck('$UUID', 'a UUID', isUuid)

export const uuidDescription: BuiltIn = {
  command: $UUID,
  usage: '$UUID',
  role: 'check',
  takes: 'string',
  condition: () => textCondition(isUuid),
  jsonSchema: { type: 'string', format: 'uuid' },
}
