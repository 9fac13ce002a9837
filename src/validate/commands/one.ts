import { choosing, compileFrom } from '../../core/arguments.js'
import { isAnyCommand, toJSON } from '../../core/compile.js'
import type { Command, Facts, Nestable } from '../../core/protocol.js'
import { isList, isPlain } from '../../core/values/guards.js'
import { listExcerpt } from '../../data/values/list-excerpt.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { anyOfExported } from '../../describe/exporter.js'
import { partsFrom } from '../../describe/part.js'
import { nestedIn } from '../../describe/spelling.js'
import { planChoice } from '../choice-code.js'
import { firstThatAccepts } from '../choice.js'

/** A spec as its backtick form would show in a message. */
const asText = (spec: unknown): unknown => {
  const part = isAnyCommand(spec) || nestedIn(spec) ? ((spec as Nestable).toJSON?.() ?? spec) : spec
  if (isList(part)) return part.map(asText)
  return isPlain(part) && !('~standard' in part)
    ? Object.fromEntries(Object.entries(part).map(([key, inner]) => [key, asText(inner)]))
    : part
}

const noAlternative = (specs: unknown[]): Facts => ({
  code: '$ONE',
  expected: `one of ${listExcerpt(specs.map(asText))}`.replace(/`\$(\w+)`/g, (_whole, name) => name.toLowerCase()),
})

/**
 * `[$ONE, ...specs]`: the output of the first alternative that accepts the value.
 *
 * @example validate(null, [$ONE, $STRING, $NULL]) // => null
 */
export const $ONE: Command<'$ONE'> = {
  name: '$ONE',
  toJSON,
  list: (site, list) => {
    if (site.op !== 'validate' || list.length < 2) return
    const steps = compileFrom(
      choosing(
        site,
        list.slice(1).map((_spec, index) => [index + 1]),
      ),
      list,
      1,
    )
    return firstThatAccepts(steps, () => noAlternative(list.slice(1)))
  },
}

export const oneDescription: BuiltIn = {
  command: $ONE,
  usage: '[$ONE, ...specs]',
  role: 'union',
  parameters: ['spec'],
  exportList: (exporter, part) => anyOfExported(partsFrom(part, 1).map((each) => exporter.part(each))),
  code: { list: ({ site, list, inner }) => planChoice(site, inner, noAlternative(list.slice(1))) },
}
