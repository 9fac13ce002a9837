import type { Description } from '../core/description.js'
import { SpecError } from '../core/errors.js'
import type { Command } from '../core/protocol.js'

/**
 * A copy of a plugin that describes itself, and so is treated as a built-in is. `check` and `convert` already tell
 * their role and their parameters.
 *
 * @example validate('4', ['`$COERCE`', '`$EVEN`'], { commands: [withDescription(check('$EVEN', (n) => n % 2 === 0), { takes: 'integer' })] }) // => 4
 */
/* @__NO_SIDE_EFFECTS__ */
export const withDescription = <Plugin extends Command>(command: Plugin, description: Partial<Description>): Plugin => {
  const whole = { ...command['~description'], ...description }
  if (!whole.role) throw new SpecError(`Give the description of ${command.name} a role: check, converter or wrapper`)
  return { ...command, '~description': whole }
}
