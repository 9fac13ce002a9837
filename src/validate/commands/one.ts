import { choosing, compileFrom } from '../../core/arguments.js'
import { toJSON } from '../../core/compile.js'
import type { Command, Facts } from '../../core/protocol.js'
import { listExcerpt } from '../../data/values/list-excerpt.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { anyOfExported } from '../../describe/exporter.js'
import { partsFrom } from '../../describe/part.js'
import { spellOut } from '../../describe/spelling.js'
import { planChoice } from '../choice-code.js'
import { firstThatAccepts } from '../choice.js'

const noAlternative = (specs: unknown[]): Facts => ({
  code: '$ONE',
  expected: `one of ${listExcerpt(spellOut(specs) as unknown[])}`.replace(/`\$(\w+)`/g, (_whole, name) =>
    name.toLowerCase(),
  ),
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
