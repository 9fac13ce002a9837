import { tooDeep } from '../errors.js'
import { isObject } from './guards.js'

/** A value as it reads inside text: nothing when missing, JSON for a map or a list, ISO 8601 for a Date. */
export const toText = (value: unknown = ''): string => {
  if (typeof value === 'string') return value
  if (!isObject(value)) return String(value)
  try {
    return JSON.stringify(value, (_key, item) => (typeof item === 'bigint' ? String(item) : item)).replace(/^"|"$/g, '')
  } catch {
    return tooDeep()
  }
}
