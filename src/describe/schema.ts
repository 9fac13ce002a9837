import type { PlainMap } from '../core/values/guards.js'

export const DRAFT_URIS = {
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
}

/** The keywords that `$DOC` carries. */
export const ANNOTATIONS = ['title', 'description', 'examples', 'readOnly', 'writeOnly', 'deprecated']

/** A copy of a map without its undefined values. */
export const defined = (map: PlainMap): PlainMap =>
  Object.fromEntries(Object.entries(map).filter(([, value]) => value !== undefined))

export const isWithinTypes = (type: string, types: string[]): boolean =>
  types.includes(type) || (/integer|decimal/.test(type) && types.includes('number'))
