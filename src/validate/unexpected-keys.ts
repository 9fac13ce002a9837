import type { Facts } from '../core/protocol.js'
import { excerpt } from '../core/values/excerpt.js'

export const unexpectedKeys = (keys: string[]): Facts => ({
  code: 'keys',
  keys,
  message: (place) => `Unexpected keys at field ${place}: ${excerpt(keys.sort().join(', '))}`,
})
