import type { Compiled, Step } from './protocol.js'

/** Hands the result of `first` to `second`, unless `first` had an issue. */
export const chain = (first: Compiled, second: Step): Step =>
  first
    ? (value, scope) => {
        const { issues } = scope
        const count = issues.length
        const result = first(value, scope)
        // A full list no longer grows, so it cannot show whether `first` failed.
        return issues.length > count || (count && issues[count - 1].code === 'limit') ? result : second(result, scope)
      }
    : second
