import type { BuiltIn } from '../describe/built-in.js'
import { validateDescriptions } from '../validate/descriptions.js'
import { bykeyDescription } from './commands/bykey.js'
import { containsDescription } from './commands/contains.js'
import { givenDescription } from './commands/given.js'
import { itemsDescription } from './commands/items.js'
import { mailboxDescription } from './commands/mailbox.js'

/** The descriptions of the commands in `table.ts`. */
// prettier-ignore
export const jsonSchemaDescriptions: BuiltIn[] = [
  bykeyDescription, containsDescription, givenDescription, itemsDescription, mailboxDescription,
  ...validateDescriptions,
]
