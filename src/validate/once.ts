import type { Issue } from '../core/protocol.js'

/** Keeps the first issue of each path that is not in `seen`, so that a bad field is reported once. */
export const onePerPath = (issues: Issue[], seen = new Set<string>()): Issue[] =>
  issues.filter(({ path }) => seen.size < seen.add(JSON.stringify(path)).size)
