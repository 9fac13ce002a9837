import type { Facts } from '../core/protocol.js'
import { clip } from '../core/values/excerpt.js'

export const unexpectedKeys = (keys: string[]): Facts => ({
  code: 'keys',
  keys,
  message: (place) => `Unexpected keys at field ${place}: ${clip(keys.sort().join(', '))}`,
})
