import { $DEFS } from './commands/defs.js'
import { $PATH } from './commands/path.js'
import { $PIPE } from './commands/pipe.js'
import { $REF } from './commands/ref.js'
import { $CAMEL } from './converters/camel.js'
import { $CAPITALIZE } from './converters/capitalize.js'
import { $CLAMP } from './converters/clamp.js'
import { $ESCAPEHTML } from './converters/escapehtml.js'
import { $FROMJSON } from './converters/fromjson.js'
import { $JOIN } from './converters/join.js'
import { $LOWER } from './converters/lower.js'
import { $PARSEDATE } from './converters/parsedate.js'
import { $PARSENUMBER } from './converters/parsenumber.js'
import { $REPLACE } from './converters/replace.js'
import { $ROUND } from './converters/round.js'
import { $SLICE } from './converters/slice.js'
import { $SLUG } from './converters/slug.js'
import { $SNAKE } from './converters/snake.js'
import { $SPLIT } from './converters/split.js'
import { $SQUISH } from './converters/squish.js'
import { $TITLE } from './converters/title.js'
import { $TOBOOLEAN } from './converters/toboolean.js'
import { $TODATE } from './converters/todate.js'
import { $TOINTEGER } from './converters/tointeger.js'
import { $TOLIST } from './converters/tolist.js'
import { $TONUMBER } from './converters/tonumber.js'
import { $TOSTRING } from './converters/tostring.js'
import { $TRIM } from './converters/trim.js'
import { $UPPER } from './converters/upper.js'

/** The commands that transform and validate have in common. */
// prettier-ignore
export const sharedCommands = [
  $CAMEL, $CAPITALIZE, $CLAMP, $ESCAPEHTML, $FROMJSON, $JOIN, $LOWER, $PARSEDATE, $PARSENUMBER, $REPLACE, $ROUND,
  $SLICE, $SLUG, $SNAKE, $SPLIT, $SQUISH, $TITLE, $TOBOOLEAN, $TODATE, $TOINTEGER, $TOLIST, $TONUMBER, $TOSTRING,
  $TRIM, $UPPER, $DEFS, $PATH, $PIPE, $REF,
]
