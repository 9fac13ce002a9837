import { defineCommand } from '../../core/define-command.js'

/**
 * `$DS`: a dollar sign.
 *
 * @example transform({}, '`$DS`5') // => '$5'
 */
export const $DS = defineCommand('$DS', { operations: ['transform'], value: () => () => '$' })
