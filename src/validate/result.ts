import type { FactoryOptions, Issue } from '../core/protocol.js'
import { wordingOf, type Messages } from './messages/wording.js'

/** The clean value, or what is wrong. Test `issues` to tell which. */
export type Result<Output = unknown> = { value: Output; issues?: undefined } | { value?: undefined; issues: Issue[] }

/** By key. A map's own issues come after those of its fields, and stay there. This is struct's order. */
export const byPath = ({ path: left }: Issue, { path: right }: Issue): number => {
  for (let index = 0; index < left.length; index++) {
    if (left[index] < right[index]) return -1
    if (left[index] > right[index]) return 1
  }
  return 0
}

/** A few issues of one depth, as a form has, are put in order for far less than a call of `sort` costs. */
const sortByPath = (issues: Issue[]): unknown => {
  if (issues.length > 9 || issues.some(({ path }) => path.length !== issues[0].path.length)) return issues.sort(byPath)
  for (let end = 1; end < issues.length; end++)
    for (let index = end; index && byPath(issues[index], issues[index - 1]) < 0; index--)
      [issues[index - 1], issues[index]] = [issues[index], issues[index - 1]]
}

/** A catalog, or a function that gives one for each call that has issues. */
export type MessageSource = Messages | (() => Messages | undefined)

/** The result for some issues: in order, and in the words of the catalog. */
export const failure = (issues: Issue[], source?: MessageSource): Result<never> => {
  sortByPath(issues)
  const messages = typeof source === 'function' ? source() : source
  if (messages) for (const issue of issues) issue.message = wordingOf(issue, messages, messages.other)
  return { issues }
}

export interface ValidatorOptions extends FactoryOptions {
  /** The catalog that words every issue, such as `en`. A function is asked on each call that has issues. */
  messages?: MessageSource
  /** In `validatorAsync`, a field's async rules run once that field has passed, whatever is wrong with the others. */
  eager?: boolean
}
