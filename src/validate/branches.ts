import { isCommand } from '../core/compile.js'
import { isMap } from '../core/values/guards.js'
import { partAt, type Part } from '../describe/part.js'

/** A branch of `$CASE` that is a map with fields need not name the tag's field itself. */
export const withTagField = (branch: unknown, field: string, tagSpec: unknown): unknown =>
  isMap(branch) && Object.keys(branch).some((key) => !isCommand(key)) && !Object.hasOwn(branch, field)
    ? { [field]: tagSpec, ...branch }
    : branch

/** The branch for one tag of the `$CASE` at `part`. */
export const branchAt = (part: Part, tag: string): Part => {
  const branch = partAt(part, 2, tag)
  return { ...branch, spec: withTagField(branch.spec, partAt(part, 1).spec as string, '`$ANY`') }
}
