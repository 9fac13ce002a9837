import { $REF } from '../../core/commands/ref.js'
import { $EXACT } from '../../select/commands/exact.js'
import { $TEXT } from '../../select/commands/text.js'
import { $DOC } from '../commands/doc.js'
import { $NULLABLE } from '../commands/nullable.js'
import { $OPTIONAL } from '../commands/optional.js'
import { $REQUIRED } from '../commands/required.js'
import { countMatches } from '../count-matches.js'
import { validateCommands } from '../table.js'
import { accepts } from './accepts.js'
import { $BYKEY } from './commands/bykey.js'
import { $CONTAINS } from './commands/contains.js'
import { $GIVEN } from './commands/given.js'
import { $ITEMS } from './commands/items.js'
import { $MAILBOX } from './commands/mailbox.js'

/**
 * Every command of a validator, and those that only an imported schema needs. A schema's `oneOf` can be wide,
 * so this `$NOF` leaves each spec at its first issue. A table is searched from its end, where the commonest come.
 */
export const jsonSchemaCommands = [
  ...validateCommands,
  $BYKEY,
  $CONTAINS,
  $GIVEN,
  $ITEMS,
  $MAILBOX,
  countMatches(accepts),
  $NULLABLE,
  $REQUIRED,
  $EXACT,
  $TEXT,
  $REF,
  $OPTIONAL,
  $DOC,
]
