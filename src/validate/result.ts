import type { FactoryOptions, Issue } from '../core/protocol.js'
import { wordingOf, type Messages } from './messages/wording.js'

/** The clean value, or what is wrong. Test `issues` to tell which. */
export type Result<Output = unknown> = { value: Output; issues?: undefined } | { value?: undefined; issues: Issue[] }

/** By key. A map's own issues come after those of its fields, and stay there. This is struct's order. */
export const byPath = (left: Issue, right: Issue): number =>
  left.path.reduce(
    (order: number, key, index) => order || (key < right.path[index] ? -1 : +(key > right.path[index])),
    0,
  )

/** A catalog, or a function that gives one for each call that has issues. */
export type MessageSource = Messages | (() => Messages | undefined)

/** The result for some issues: in order, and in the words of the catalog. */
export const failure = (issues: Issue[], source?: MessageSource): Result<never> => {
  // They are often in order already, and asking is far cheaper than sorting.
  if (issues.some((issue, index) => index && byPath(issue, issues[index - 1]) < 0)) issues.sort(byPath)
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
