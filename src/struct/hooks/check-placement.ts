import { M_KEYPOST, M_KEYPRE, M_VAL, type Injection } from '../../data/injection.js'
import { typename } from '../../data/typename.js'
import { typify } from '../../data/typify.js'

/**
 * For a custom command: whether it is called in one of `modes`, in a parent of one of `parentTypes`. If not, it says why in `inj.errs`.
 *
 * @example transform({}, ['`$X`'], { extra: { $X: (inj) => checkPlacement(M_VAL, 'X', T_list, inj) } }) // => [true]
 */
export const checkPlacement = (modes: number, name: string, parentTypes: number, injection: Injection): boolean => {
  const describe = (mode: number): string => (mode === M_VAL ? 'value' : 'key')
  const parentType = typify(injection.parent)
  let problem
  if (!(modes & injection.mode)) {
    problem = `as ${describe(injection.mode)}, expected: ${[M_KEYPRE, M_KEYPOST, M_VAL].filter((mode) => modes & mode).map(describe)}`
  } else if (!(parentTypes & parentType))
    problem = `in parent ${typename(parentType)}, expected: ${typename(parentTypes)}`
  if (problem) injection.errs.push(`$${name}: invalid placement ${problem}.`)
  return !problem
}
