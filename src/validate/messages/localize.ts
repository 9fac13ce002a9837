import type { Issue } from '../../core/protocol.js'
import { read } from '../../core/values/access.js'
import { isString } from '../../core/values/guards.js'

/** A wording for each issue code. A plugin's code is its name, such as `$EVEN`. */
export type Messages = Record<string, string | ((issue: Issue) => string)>

/** To the person who left a field out, it is required, whatever rule found that. */
const codeOf = ({ code, received }: Issue): string =>
  received === 'undefined' || (received === 'null' && code === 'type') ? 'required' : code

/**
 * The issues with their messages from a catalog. One whose code it lacks, or whose message the spec gave, stays.
 *
 * @example localize(validator(['`$LEN`', { min: 8 }], [$LEN])('short').issues, en)[0].message // => 'Must be at least 8 characters'
 */
export const localize = (issues: readonly Issue[], messages: Messages): Issue[] =>
  issues.map((issue) => {
    const wording = (read(messages, codeOf(issue)) ?? read(messages, issue.code)) as Messages[string] | undefined
    return wording === undefined || issue.custom
      ? issue
      : { ...issue, message: isString(wording) ? wording : wording(issue) }
  })
