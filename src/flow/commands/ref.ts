import { hasArguments } from '../../core/arguments.js'
import { toJSON } from '../../core/compile.js'
import { failSpec } from '../../core/errors.js'
import type { Command } from '../../core/protocol.js'
import { isString } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { targetOf } from '../../describe/part.js'
import { followReference } from '../follow-reference.js'
import { planReference } from '../reference-code.js'
import { endsAtNull, findTarget, isRecursive } from '../references.js'
import { referenceMemory } from '../remember.js'

/**
 * `[$REF, name]`: the spec with this name in `$DEFS`, or at this path in the spec. Recursion through plain fields ends where the data does.
 *
 * @example transform({ t: { n: 1, next: { n: 2 } } }, { t: { m: '`.n`', next: [$REF, 't'] } }) // => { t: { m: 1, next: { m: 2 } } }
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
    return followReference(
      site,
      target,
      () => (recursive ??= isRecursive(site, target)),
      () => (endless ??= endsAtNull(site, target)),
      referenceMemory,
    )
  },
}

export const refDescription: BuiltIn = {
  command: $REF,
  usage: '[$REF, name]',
  role: 'reference',
  parameters: ['value'],
  code: { list: planReference },
  exportList: (exporter, part) => exporter.reference(targetOf(part, exporter.root)),
}
