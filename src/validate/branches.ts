import { isCommand } from '../core/compile.js'
import { isMap } from '../core/values/guards.js'

/** A branch of `$CASE` that is a map with fields need not name the tag's field itself. */
export const withTagField = (branch: unknown, field: string, tagSpec: unknown): unknown =>
  isMap(branch) && Object.keys(branch).some((key) => !isCommand(key)) && !Object.hasOwn(branch, field)
    ? { [field]: tagSpec, ...branch }
    : branch
