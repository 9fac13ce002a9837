import type { Issue, Key } from '../../core/protocol.js'
import { isString } from '../../core/values/guards.js'

/**
 * The issues of one form field, from the result for the whole form: those at its path or under it, and those of its map that name it.
 *
 * @example issuesAt(validator({ a: [$CHILD, 0], b: 0 })({ a: ['x'], b: 'x' }), 'a').map(({ path }) => path) // => [['a', 0]]
 */
export const issuesAt = ({ issues = [] }: { issues?: readonly Issue[] }, path: string | readonly Key[]): Issue[] => {
  const keys = isString(path) ? (path.match(/[^.[\]]+/g) ?? []) : path.map(String)
  const liesOn = (issue: Issue, count: number): boolean =>
    issue.path.length >= count && keys.slice(0, count).every((key, index) => key === `${issue.path[index]}`)
  const namesIt = (issue: Issue): boolean =>
    issue.path.length === keys.length - 1 && liesOn(issue, keys.length - 1) && !!issue.keys?.includes(keys.at(-1)!)
  // A key may hold a dot itself, as in the names that `byField` gives.
  return issues.filter((issue) => liesOn(issue, keys.length) || namesIt(issue) || issue.path.join('.') === path)
}
