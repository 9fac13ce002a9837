import { selectCommands } from '../checks/table.js'
import { sharedCommands } from '../flow/table.js'
import { $ALL } from './commands/all.js'
import { $ASYNC } from './commands/async.js'
import { $AWAIT } from './commands/await.js'
import { $CATCH } from './commands/catch.js'
import { $CHILD } from './commands/child.js'
import { $COERCE } from './commands/coerce.js'
import { $DEFAULT } from './commands/default.js'
import { $DOC } from './commands/doc.js'
import { $FILE } from './commands/file.js'
import { $KEYS } from './commands/keys.js'
import { $MESSAGE } from './commands/message.js'
import { $NEEDS } from './commands/needs.js'
import { $NOF } from './commands/nof.js'
import { $NULLABLE } from './commands/nullable.js'
import { $OMIT } from './commands/omit.js'
import { $ONE } from './commands/one.js'
import { $ONEKEY } from './commands/onekey.js'
import { $ONLY } from './commands/only.js'
import { $OPEN } from './commands/open.js'
import { $OPTIONAL } from './commands/optional.js'
import { $REQUIRED } from './commands/required.js'
import { $RULES } from './commands/rules.js'
import { $SOMEKEY } from './commands/somekey.js'
import { $STANDARD } from './commands/standard.js'
import { $TEST } from './commands/test.js'
import { $UNIQUEBY } from './commands/uniqueby.js'

/** Every command of a validator. */
// prettier-ignore
export const validateCommands = [
  $AWAIT,
  $RULES,
  $UNIQUEBY, $ALL, $ASYNC, $CATCH, $CHILD, $COERCE, $DEFAULT, $DOC, $KEYS, $MESSAGE, $NEEDS, $NOF, $NULLABLE, $OMIT,
  $ONE, $ONEKEY, $ONLY, $OPEN, $OPTIONAL, $REQUIRED, $SOMEKEY, $TEST, $FILE, $STANDARD, ...sharedCommands,
  ...selectCommands,
]
