import type { Issue } from '../../core/protocol.js'
import { readField } from '../../core/values/access.js'

export type Wording = (issue: Issue) => string

/** A wording for each issue code. A plugin's code is its name, such as `$EVEN`. In `options.messages`, `other` is for any code that it lacks. */
export type Messages = Record<string, string | Wording>

/** A symbol, so that a value which the message does not quote stays out of JSON. */
export const KEYED: unique symbol = /* @__PURE__ */ Symbol.for('structlet.keyed')

/** The issue of a `$MESSAGE` with a key. It brings the function that words it, so that no other bundle holds that. */
export interface KeyedIssue extends Issue {
  [KEYED]?: { value: string; wordWith(issue: KeyedIssue, messages: Messages): string | undefined }
}

/** The catalog's message for an issue, or else `fallback`. One that the spec gave stays. */
export const wordingOf = (issue: KeyedIssue, messages: Messages, fallback?: Messages[string]): string => {
  if (issue.custom) return issue[KEYED]?.wordWith(issue, messages) ?? issue.message
  const { code, received } = issue
  // To the person who left a field out, it is required, whatever rule found that.
  const isMissing = received === 'undefined' || (received === 'null' && code === 'type')
  const wording = (isMissing && messages.required) || readField(messages, code, code in {}) || fallback
  return !wording ? issue.message : typeof wording === 'function' ? wording(issue) : (wording as string)
}

/** The issue with a message of the spec's own, which replaces that of a `$MESSAGE` further in. */
export const withMessage = (issue: KeyedIssue, message: string): KeyedIssue => {
  const reworded = { ...issue, message, custom: true }
  delete reworded.messageKey
  delete reworded[KEYED]
  return reworded
}
