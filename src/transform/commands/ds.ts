import { commandFor } from '../../core/command-for.js'

/**
 * `$DS`: a dollar sign.
 *
 * @example transform({}, '`$DS`5') // => '$5'
 */
export const $DS = commandFor('transform', '$DS', { value: () => () => '$' })
