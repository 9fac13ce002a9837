import { compileFrom } from '../../core/arguments.js'
import { commandFor } from '../../core/command-for.js'
import type { BuiltIn } from '../../describe/built-in.js'
import type { CodeRequest, Plan } from '../../describe/code/plan.js'

/**
 * `[$ALT, ...specs]`: the first result that is neither missing nor null.
 *
 * @example transform({ a: null, b: 0 }, [$ALT, '`a`', '`b`', 5]) // => 0
 */
export const $ALT = commandFor('transform', '$ALT', {
  list: (site, list) =>
    list.length > 1 &&
    compileFrom(site, list, 1).reduceRight(
      (next, step) => (value, scope) => step(value, scope) ?? next(value, scope),
      () => undefined,
    ),
})

const planFirstGiven = ({ inner }: CodeRequest): Plan => ({
  pure: inner.every(({ pure }) => pure),
  write: (value, task) => {
    const result = task.writer.let()
    for (const plan of inner)
      task.writer.block(`if(${result}===undefined)`, () =>
        task.writer.add(`${result}=${plan.write(value, task)}??undefined;`),
      )
    return result
  },
})

export const altDescription: BuiltIn = {
  command: $ALT,
  usage: '[$ALT, ...specs]',
  role: 'other',
  parameters: ['spec'],
  code: { list: planFirstGiven },
}
