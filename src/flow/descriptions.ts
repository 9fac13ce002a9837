import type { BuiltIn } from '../describe/built-in.js'
import { camelDescription } from '../converters/commands/camel.js'
import { capitalizeDescription } from '../converters/commands/capitalize.js'
import { clampDescription } from '../converters/commands/clamp.js'
import { ensureDescription } from '../converters/commands/ensure.js'
import { escapehtmlDescription } from '../converters/commands/escapehtml.js'
import { formatdateDescription } from '../converters/commands/formatdate.js'
import { formatnumberDescription } from '../converters/commands/formatnumber.js'
import { fromepochDescription } from '../converters/commands/fromepoch.js'
import { fromjsonDescription } from '../converters/commands/fromjson.js'
import { joinDescription } from '../converters/commands/join.js'
import { lowerDescription } from '../converters/commands/lower.js'
import { parsedateDescription } from '../converters/commands/parsedate.js'
import { parseintDescription } from '../converters/commands/parseint.js'
import { parsenumberDescription } from '../converters/commands/parsenumber.js'
import { replaceDescription } from '../converters/commands/replace.js'
import { roundDescription } from '../converters/commands/round.js'
import { sliceDescription } from '../converters/commands/slice.js'
import { slugDescription } from '../converters/commands/slug.js'
import { snakeDescription } from '../converters/commands/snake.js'
import { splitDescription } from '../converters/commands/split.js'
import { squishDescription } from '../converters/commands/squish.js'
import { striptagsDescription } from '../converters/commands/striptags.js'
import { titleDescription } from '../converters/commands/title.js'
import { tobooleanDescription } from '../converters/commands/toboolean.js'
import { todateDescription } from '../converters/commands/todate.js'
import { tointegerDescription } from '../converters/commands/tointeger.js'
import { tolistDescription } from '../converters/commands/tolist.js'
import { tonumberDescription } from '../converters/commands/tonumber.js'
import { tostringDescription } from '../converters/commands/tostring.js'
import { trimDescription } from '../converters/commands/trim.js'
import { trimcharsDescription } from '../converters/commands/trimchars.js'
import { unescapehtmlDescription } from '../converters/commands/unescapehtml.js'
import { upperDescription } from '../converters/commands/upper.js'
import { caseDescription } from './commands/case.js'
import { defsDescription } from './commands/defs.js'
import { ifDescription } from './commands/if.js'
import { pathDescription } from './commands/path.js'
import { pipeDescription } from './commands/pipe.js'
import { refDescription } from './commands/ref.js'

/** The descriptions of the commands in `table.ts`. */
// prettier-ignore
export const sharedDescriptions: BuiltIn[] = [
  parseintDescription,
  unescapehtmlDescription,
  striptagsDescription,
  ensureDescription,
  trimcharsDescription,
  formatnumberDescription, fromepochDescription, formatdateDescription, caseDescription, camelDescription,
  capitalizeDescription, clampDescription, escapehtmlDescription, fromjsonDescription, joinDescription,
  lowerDescription, parsedateDescription, parsenumberDescription, replaceDescription, roundDescription,
  sliceDescription, slugDescription, snakeDescription, splitDescription, squishDescription, titleDescription,
  tobooleanDescription, todateDescription, tointegerDescription, tolistDescription, tonumberDescription,
  tostringDescription, trimDescription, upperDescription, defsDescription, ifDescription, pathDescription,
  pipeDescription, refDescription,
]
