import { compileFrom } from '../../core/arguments.js'
import { commandFor } from '../../core/command-for.js'
import { report } from '../../core/report.js'
import { enter } from '../../core/scope.js'
import { passes } from '../../core/trial.js'
import { isList, isMap } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'

/**
 * `[$UNEVALUATED, rest, when, covered, ...]`: each field or item passes `rest`, unless it passes a `covered` whose `when` the whole value passes. It is `unevaluatedProperties` and `unevaluatedItems`.
 *
 * @example validate(['a', 1], [$UNEVALUATED, $NUMBER, $LIST, $TEXT]) // => ['a', 1]
 */
export const $UNEVALUATED = commandFor('validate', '$UNEVALUATED', {
  list: (site, list) => {
    if (list.length % 2) return
    const inside = { ...site, mayEnd: true, tags: undefined }
    const rest = site.compile(inside, list[1], 1)
    // An answer that comes later would be too late to count.
    const pairs = compileFrom({ ...inside, defer: undefined }, list, 2)
    return (value, up) => {
      if (!isList(value) && !isMap(value)) return report(value, up, { expected: 'map' })
      const covers = pairs.filter((_step, index) => index % 2 && passes(pairs[index - 1], value, up))
      const scope = enter(value, up)
      for (const [key, child] of isList(value) ? value.entries() : Object.entries(value)) {
        scope.key = key
        if (child !== undefined && !covers.some((cover) => passes(cover, child, scope))) rest(child, scope)
      }
      return value
    }
  },
})

export const unevaluatedDescription: BuiltIn = {
  command: $UNEVALUATED,
  usage: '[$UNEVALUATED, rest, when, covered, ...]',
  role: 'other',
  parameters: ['spec'],
}
