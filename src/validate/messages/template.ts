import type { Issue } from '../../core/protocol.js'
import { read } from '../../core/values/access.js'
import { clip, excerpt } from '../../core/values/excerpt.js'
import { isPlain } from '../../core/values/guards.js'
import { fieldPath } from '../../checks/operand.js'
import { showArgument } from './phrases.js'
import { KEYED, type KeyedIssue, type Messages } from './wording.js'

/** A bound that stands alone reads as its value. */
const shownArgument = (argument: unknown): string => {
  if (argument === undefined) return ''
  return showArgument(isPlain(argument) && fieldPath(argument) === undefined ? Object.values(argument) : argument)
}

/** Fills in a message, in one pass, so that a value which looks like a placeholder stays text. */
export const fillTemplate = (
  text: string,
  { path, argument }: Pick<Issue, 'path' | 'argument'>,
  value: string,
): string =>
  text.replace(/\{(value|path|argument)(?:\.(\w+))?\}/g, (whole, name: string, key?: string) => {
    if (name === 'argument') return shownArgument(key ? read(argument, key) : argument)
    return key ? whole : name === 'value' ? value : excerpt(path.map((each) => clip(`${each}`)).join('.'))
  })

/** The catalog's wording for the key of a `$MESSAGE`. An issue that has been through JSON no longer has its value. */
export const wordByKey = (issue: KeyedIssue, messages: Messages): string | undefined => {
  const wording = issue.messageKey === undefined ? undefined : (read(messages, issue.messageKey) as Messages[string])
  return typeof wording === 'function'
    ? wording(issue)
    : wording && fillTemplate(wording, issue, issue[KEYED]?.value ?? '')
}
