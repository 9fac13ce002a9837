import { isObject } from '../../core/values/guards.js'
import { refuse, type Refusal } from '../convert.js'
import { asTyped } from './text.js'

export const toBoolean = (value: unknown): boolean | Refusal | undefined => {
  const text = isObject(value) ? '?' : asTyped(String(value))
  if (/^(?:true|yes|on|1)$/i.test(text)) return true
  if (/^(?:false|no|off|0)$/i.test(text)) return false
  return text ? refuse('boolean', 'type') : undefined
}
