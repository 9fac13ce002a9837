import { $EXACT } from '../checks/commands/exact.js'
import { $TEXT } from '../checks/commands/text.js'
import { $REF } from '../flow/commands/ref.js'
import { $DOC } from '../validate/commands/doc.js'
import { $NULLABLE } from '../validate/commands/nullable.js'
import { $OPTIONAL } from '../validate/commands/optional.js'
import { $REQUIRED } from '../validate/commands/required.js'
import { validateCommands } from '../validate/table.js'
import { $BYKEY } from './commands/bykey.js'
import { $CONTAINS } from './commands/contains.js'
import { $GIVEN } from './commands/given.js'
import { $ITEMS } from './commands/items.js'
import { $JSONPOINTER } from './commands/jsonpointer.js'
import { $MAILBOX } from './commands/mailbox.js'
import { $REGEX } from './commands/regex.js'
import { $UNEVALUATED } from './commands/unevaluated.js'
import { $URIREF } from './commands/uriref.js'

/**
 * Every command of a validator, and those that only an imported schema needs.
 * A table is searched from its end, where the commonest come.
 */
export const jsonSchemaCommands = [
  ...validateCommands,
  $JSONPOINTER,
  $REGEX,
  $UNEVALUATED,
  $URIREF,
  $BYKEY,
  $CONTAINS,
  $GIVEN,
  $ITEMS,
  $MAILBOX,
  $NULLABLE,
  $REQUIRED,
  $EXACT,
  $TEXT,
  $REF,
  $OPTIONAL,
  $DOC,
]
