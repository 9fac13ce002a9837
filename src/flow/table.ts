import { $CAMEL } from '../converters/commands/camel.js'
import { $CAPITALIZE } from '../converters/commands/capitalize.js'
import { $CLAMP } from '../converters/commands/clamp.js'
import { $ENSURE } from '../converters/commands/ensure.js'
import { $ESCAPEHTML } from '../converters/commands/escapehtml.js'
import { $FORMATDATE } from '../converters/commands/formatdate.js'
import { $FORMATNUMBER } from '../converters/commands/formatnumber.js'
import { $FROMEPOCH } from '../converters/commands/fromepoch.js'
import { $FROMJSON } from '../converters/commands/fromjson.js'
import { $JOIN } from '../converters/commands/join.js'
import { $LOWER } from '../converters/commands/lower.js'
import { $PARSEDATE } from '../converters/commands/parsedate.js'
import { $PARSEINT } from '../converters/commands/parseint.js'
import { $PARSENUMBER } from '../converters/commands/parsenumber.js'
import { $REPLACE } from '../converters/commands/replace.js'
import { $ROUND } from '../converters/commands/round.js'
import { $SLICE } from '../converters/commands/slice.js'
import { $SLUG } from '../converters/commands/slug.js'
import { $SNAKE } from '../converters/commands/snake.js'
import { $SPLIT } from '../converters/commands/split.js'
import { $SQUISH } from '../converters/commands/squish.js'
import { $STRIPTAGS } from '../converters/commands/striptags.js'
import { $TITLE } from '../converters/commands/title.js'
import { $TOBOOLEAN } from '../converters/commands/toboolean.js'
import { $TODATE } from '../converters/commands/todate.js'
import { $TOINTEGER } from '../converters/commands/tointeger.js'
import { $TOLIST } from '../converters/commands/tolist.js'
import { $TONUMBER } from '../converters/commands/tonumber.js'
import { $TOSTRING } from '../converters/commands/tostring.js'
import { $TRIM } from '../converters/commands/trim.js'
import { $TRIMCHARS } from '../converters/commands/trimchars.js'
import { $UNESCAPEHTML } from '../converters/commands/unescapehtml.js'
import { $UPPER } from '../converters/commands/upper.js'
import { $CASE } from './commands/case.js'
import { $DEFS } from './commands/defs.js'
import { $IF } from './commands/if.js'
import { $PATH } from './commands/path.js'
import { $PIPE } from './commands/pipe.js'
import { $REF } from './commands/ref.js'

/** The commands that transform and validate have in common. */
// prettier-ignore
export const sharedCommands = [
  $PARSEINT,
  $UNESCAPEHTML,
  $STRIPTAGS,
  $ENSURE,
  $TRIMCHARS,
  $FORMATNUMBER, $FROMEPOCH, $FORMATDATE, $CASE, $CAMEL, $CAPITALIZE, $CLAMP, $ESCAPEHTML, $FROMJSON, $JOIN, $LOWER,
  $PARSEDATE, $PARSENUMBER, $REPLACE, $ROUND, $SLICE, $SLUG, $SNAKE, $SPLIT, $SQUISH, $TITLE, $TOBOOLEAN, $TODATE,
  $TOINTEGER, $TOLIST, $TONUMBER, $TOSTRING, $TRIM, $UPPER, $DEFS, $IF, $PATH, $PIPE, $REF,
]
