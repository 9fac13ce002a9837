import type { BuiltIn } from '../describe/built-in.js'
import { validateDescriptions } from '../validate/descriptions.js'
import { bykeyDescription } from './commands/bykey.js'
import { containsDescription } from './commands/contains.js'
import { givenDescription } from './commands/given.js'
import { itemsDescription } from './commands/items.js'
import { jsonpointerDescription } from './commands/jsonpointer.js'
import { mailboxDescription } from './commands/mailbox.js'
import { regexDescription } from './commands/regex.js'
import { unevaluatedDescription } from './commands/unevaluated.js'
import { urirefDescription } from './commands/uriref.js'

/** The descriptions of the commands in `table.ts`. */
// prettier-ignore
export const jsonSchemaDescriptions: BuiltIn[] = [
  bykeyDescription, containsDescription, givenDescription, itemsDescription, mailboxDescription,
  jsonpointerDescription, regexDescription, unevaluatedDescription, urirefDescription,
  ...validateDescriptions,
]
