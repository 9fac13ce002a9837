import { commandFor } from '../../core/command-for.js'
import type { BuiltIn } from '../../describe/built-in.js'

/**
 * `$DS`: a dollar sign.
 *
 * @example transform({}, '`$DS`5') // => '$5'
 */
export const $DS = commandFor('transform', '$DS', { value: () => () => '$' })

export const dsDescription: BuiltIn = {
  command: $DS,
  usage: '$DS',
  role: 'other',
}
