import type { Issue } from '../core/protocol.js'

/** The clean value, or what is wrong. Test `issues` to tell which. */
export type Result<Output = unknown> = { value: Output; issues?: undefined } | { value?: undefined; issues: Issue[] }

/** By key. A map's own issues come after those of its fields, and stay there. This is struct's order. */
export const byPath = (left: Issue, right: Issue): number =>
  left.path.reduce(
    (order: number, key, index) => order || (key < right.path[index] ? -1 : +(key > right.path[index])),
    0,
  )

/** Sorts issues. They are often in order already, and asking is far cheaper than sorting. */
export const inOrder = (issues: Issue[]): Issue[] =>
  issues.some((issue, index) => index && byPath(issue, issues[index - 1]) < 0) ? issues.sort(byPath) : issues
