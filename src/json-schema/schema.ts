import type { PlainMap } from '../core/values/guards.js'

/** A JSON Schema, as an object. */
export type JsonSchema = Record<string, unknown>

export type Draft = 'draft-2020-12' | 'draft-07'

export const DRAFT_URIS = {
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
}

/** The keywords that `$DOC` carries. */
export const ANNOTATIONS = ['title', 'description', 'examples', 'readOnly', 'writeOnly', 'deprecated']

/** The formats that have a command of exactly the same meaning. */
export const FORMAT_COMMANDS = {
  date: '`$ISODATE`',
  time: '`$ISOTIME`',
  'date-time': '`$ISODATETIME`',
  ipv4: '`$IPV4`',
  ipv6: '`$IPV6`',
  uuid: '`$UUID`',
  email: '`$MAILBOX`',
}

/** A copy of a map without its undefined values. */
export const defined = (map: PlainMap): PlainMap =>
  Object.fromEntries(Object.entries(map).filter(([, value]) => value !== undefined))

export const isWithinTypes = (type: string, types: string[]): boolean =>
  types.includes(type) || (/integer|decimal/.test(type) && types.includes('number'))
