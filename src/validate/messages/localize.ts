import type { Issue } from '../../core/protocol.js'
import { readField } from '../../core/values/access.js'

export type Wording = (issue: Issue) => string

/** A wording for each issue code. A plugin's code is its name, such as `$EVEN`. In `options.messages`, `other` is for any code that it lacks. */
export type Messages = Record<string, string | Wording>

/** The catalog's message for an issue, or else `fallback`. One that the spec gave stays. */
export const wordingOf = (issue: Issue, messages: Messages, fallback?: Messages[string]): string => {
  const { code, received } = issue
  // To the person who left a field out, it is required, whatever rule found that.
  const isMissing = received === 'undefined' || (received === 'null' && code === 'type')
  const wording = (isMissing && messages.required) || readField(messages, code, code in {}) || fallback
  return !wording || issue.custom ? issue.message : typeof wording === 'function' ? wording(issue) : (wording as string)
}

/**
 * The issues with their messages from a catalog. One whose code it lacks, or whose message the spec gave, stays.
 *
 * @example localize(validator(['`$LEN`', { min: 8 }], [$LEN])('short').issues, en)[0].message // => 'Must be at least 8 characters'
 */
export const localize = (issues: readonly Issue[], messages: Messages): Issue[] =>
  issues.map((issue) => ({ ...issue, message: wordingOf(issue, messages) }))
