import type { PlainMap } from '../core/values/guards.js'

/** The keywords that `$DOC` carries. */
export const ANNOTATIONS = ['title', 'description', 'examples', 'readOnly', 'writeOnly', 'deprecated']

/** A copy of a map without its undefined values. */
export const defined = (map: PlainMap): PlainMap =>
  Object.fromEntries(Object.entries(map).filter(([, value]) => value !== undefined))

export const isWithinTypes = (type: string, types: string[]): boolean =>
  types.includes(type) || (/integer|decimal/.test(type) && types.includes('number'))
