import type { BuiltIn } from '../describe/built-in.js'
import { checkDescriptions } from '../checks/descriptions.js'
import { sharedDescriptions } from '../flow/descriptions.js'
import { allDescription } from './commands/all.js'
import { asyncDescription } from './commands/async.js'
import { awaitDescription } from './commands/await.js'
import { catchDescription } from './commands/catch.js'
import { childDescription } from './commands/child.js'
import { coerceDescription } from './commands/coerce.js'
import { defaultDescription } from './commands/default.js'
import { docDescription } from './commands/doc.js'
import { fileDescription } from './commands/file.js'
import { keysDescription } from './commands/keys.js'
import { messageDescription } from './commands/message.js'
import { needsDescription } from './commands/needs.js'
import { nofDescription } from './commands/nof.js'
import { nullableDescription } from './commands/nullable.js'
import { omitDescription } from './commands/omit.js'
import { oneDescription } from './commands/one.js'
import { onekeyDescription } from './commands/onekey.js'
import { onlyDescription } from './commands/only.js'
import { openDescription } from './commands/open.js'
import { optionalDescription } from './commands/optional.js'
import { requiredDescription } from './commands/required.js'
import { rulesDescription } from './commands/rules.js'
import { somekeyDescription } from './commands/somekey.js'
import { standardDescription } from './commands/standard.js'
import { testDescription } from './commands/test.js'
import { uniquebyDescription } from './commands/uniqueby.js'

/** The descriptions of the commands in `table.ts`. */
// prettier-ignore
export const validateDescriptions: BuiltIn[] = [
  awaitDescription,
  rulesDescription,
  uniquebyDescription, allDescription, asyncDescription, catchDescription, childDescription, coerceDescription,
  defaultDescription, docDescription, keysDescription, messageDescription, needsDescription, nofDescription,
  nullableDescription, omitDescription, oneDescription, onekeyDescription, onlyDescription, openDescription,
  optionalDescription, requiredDescription, somekeyDescription, testDescription, fileDescription, standardDescription,
  ...sharedDescriptions, ...checkDescriptions,
]
