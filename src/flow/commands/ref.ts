import { hasArguments } from '../../core/arguments.js'
import { toJSON } from '../../core/compile.js'
import { guardDepth } from '../../core/depth.js'
import { checkDepth, failSpec } from '../../core/errors.js'
import type { Command, Scope, Step, Target } from '../../core/protocol.js'
import { isFull, missingValue, report } from '../../core/report.js'
import { cacheOf, positionOf, topOf } from '../../core/scope.js'
import { isMap, isObject, isString } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { targetOf } from '../../describe/part.js'
import { planCall } from '../recursion-code.js'
import { findTarget, isEndless, isRecursive } from '../references.js'
import { recall, remember } from '../remember.js'

/** Runs a target for a missing value or null. Where its defaults would go on for ever, the value is required. */
const fillIn = (target: Target, value: unknown, scope: Scope): unknown => {
  const filling = cacheOf(fillIn, scope)
  if (filling.has(target) || isFull(scope.issues)) return report(value, scope, missingValue)
  filling.set(target, true)
  const output = target.step(value, scope)
  filling.delete(target)
  return output
}

/**
 * `[$REF, name]`: the spec with this name in `$DEFS`, or at this path in the spec. Recursion through plain fields ends where the data does.
 *
 * @example transform({ t: { n: 1, next: { n: 2 } } }, { t: { m: '`.n`', next: ['`$REF`', 't'] } }) // => { t: { m: 1, next: { m: 2 } } }
 */
export const $REF: Command<'$REF'> = {
  name: '$REF',
  toJSON,
  list: (site, list) => {
    const name = list[1]
    if (site.op === 'select' || !hasArguments(list, 1) || !isString(name)) return
    const target = findTarget(site, name)
    if (!target) return site.op === 'validate' ? failSpec(site, `Define ${name} for $REF`) : () => undefined

    let recursive: boolean | undefined
    let endless: boolean | undefined
    const endsAt = (value: unknown): boolean =>
      site.throws ? value === undefined || isMap(target.spec) : (endless ??= isEndless(site, target))
    // One function does it all, since each frame here is a thousand on the stack.
    const follow: Step = (value, scope) => {
      if (!(recursive ??= isRecursive(site, target))) return target.step(value, scope)
      if (value == null && endsAt(value)) return value
      if (!topOf(scope).guarded) return guardDepth(site, follow)(value, scope)
      if (value == null && !site.throws) return fillIn(target, value, scope)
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
  code: { list: planCall },
  exportList: (exporter, part) => exporter.reference(targetOf(part, exporter.root)),
}
