import { validateCommands } from '../table.js'
import { $BYKEY } from './commands/bykey.js'
import { $CONTAINS } from './commands/contains.js'
import { $GIVEN } from './commands/given.js'
import { $ITEMS } from './commands/items.js'
import { $MAILBOX } from './commands/mailbox.js'

/** Every command of a validator, and those that only an imported schema needs. */
export const jsonSchemaCommands = [...validateCommands, $BYKEY, $CONTAINS, $GIVEN, $ITEMS, $MAILBOX]
