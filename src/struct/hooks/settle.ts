import type { Issue } from '../../core/protocol.js'
import { read } from '../../core/values/access.js'
import type { PlainMap } from '../../core/values/guards.js'
import type { CallOptions } from '../../data/injection.js'
import { customNames } from './custom.js'

/** Ends a one-call form: its issues go to `options.errs` as messages if that is given, and are thrown if not. */
export const settle = (
  output: unknown,
  issues: Issue[],
  { errs }: CallOptions,
  Failure: new (issues: Issue[]) => Error,
): unknown => {
  if (issues.length && !errs) throw new Failure(issues)
  for (const { message } of issues) errs!.push(message)
  return output
}

/** What struct passes to a hook as `store`. */
export const storeOf = (data: unknown, spec: unknown, extra: unknown): PlainMap => ({
  $TOP: data,
  $SPEC: () => spec,
  ...Object.fromEntries(customNames(extra).map((name) => [name, read(extra, name)])),
})
