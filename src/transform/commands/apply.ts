import { compileInner, hasArguments } from '../../core/arguments.js'
import { chain } from '../../core/chain.js'
import { commandFor } from '../../core/command-for.js'
import { failSpec } from '../../core/errors.js'
import type { Site } from '../../core/protocol.js'
import { topOf } from '../../core/scope.js'
import { excerpt } from '../../core/values/excerpt.js'
import { kindOf } from '../../core/values/kind-of.js'
import { clone } from '../../data/clone.js'
import type { BuiltIn } from '../../describe/built-in.js'

const misplaced = (site: Site, problem: string): never =>
  failSpec(site, `$APPLY: invalid ${problem}. Write [$APPLY, function, spec?]`)

/**
 * `[$APPLY, function, spec?]`: what the function returns for a copy of the value.
 *
 * @example transform({ n: 2 }, [$APPLY, (n) => n * 2, '`n`']) // => 4
 */
export const $APPLY = commandFor('transform', '$APPLY', {
  // These three messages are struct's.
  key: (site) => misplaced(site, 'placement as key, expected: value'),
  value: (site) => misplaced(site, 'placement in parent map, expected: list'),
  list: (site, list) => {
    const apply = list[1]
    if (typeof apply !== 'function') {
      return misplaced(site, `argument: ${excerpt(apply)} (${kindOf(apply)} at position 1) is not of type: function`)
    }
    return (
      hasArguments(list, 1, 2) &&
      chain(compileInner(site, list, 2), (value, scope) =>
        apply(
          clone(value),
          { $TOP: topOf(scope).node },
          { key: scope.key?.toString(), dparent: scope.node, meta: site.meta },
        ),
      )
    )
  },
})

export const applyDescription: BuiltIn = {
  command: $APPLY,
  usage: '[$APPLY, function, spec?]',
  role: 'converter',
  parameters: ['callback', 'spec'],
}
