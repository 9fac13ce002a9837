import { hasArguments } from '../../core/arguments.js'
import { guardDepth } from '../../core/depth.js'
import { checkDepth, failSpec } from '../../core/errors.js'
import type { Command, Step } from '../../core/protocol.js'
import { positionOf, topOf } from '../../core/scope.js'
import { isMap, isObject, isString } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { targetOf } from '../../describe/part.js'
import { findTarget, isRecursive } from '../references.js'
import { recall, remember } from '../remember.js'

/**
 * `[$REF, name]`: the spec with this name in `$DEFS`, or at this path in the spec. Recursion ends where the data does.
 *
 * @example transform({ t: { n: 1, next: { n: 2 } } }, { t: { m: '`.n`', next: ['`$REF`', 't'] } }) // => { t: { m: 1, next: { m: 2 } } }
 */
export const $REF: Command<'$REF'> = {
  name: '$REF',
  list: (site, list) => {
    const name = list[1]
    if (site.op === 'select' || !hasArguments(list, 1) || !isString(name)) return
    const target = findTarget(site, name)
    if (!target) return site.op === 'validate' ? failSpec(site, `Define ${name} for $REF`) : () => undefined

    let recursive: boolean | undefined
    // One function does it all, since each frame here is a thousand on the stack.
    const follow: Step = (value, scope) => {
      if (!(recursive ??= isRecursive(site, target))) return target.step(value, scope)
      if (value === undefined || (value === null && isMap(target.spec))) return value
      if (!topOf(scope).guarded) return guardDepth(site, follow)(value, scope)
      if (!isObject(value)) return target.step(value, scope)
      checkDepth(positionOf(scope).depth + 1)
      if (site.throws || !(scope.issues.trial || site.piped)) return target.step(value, scope)
      const known = recall(target, value, scope)
      return known ? known.output : remember(target, value, scope)(target.step(value, scope))
    }
    return follow
  },
}

export const refDescription: BuiltIn = {
  command: $REF,
  usage: '[$REF, name]',
  role: 'reference',
  parameters: ['value'],
  exportList: (exporter, part) => exporter.reference(targetOf(part, exporter.root)),
}
