import { compileQuery } from '../../checks/query.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { argumentCommand } from '../converter.js'

/**
 * `[$MATCHES, query, spec?]`: whether the value matches a query, as true or false.
 *
 * @example transform({ age: 20 }, { adult: [$MATCHES, [$GTE, 18], '`age`'] }) // => { adult: true }
 */
export const $MATCHES = argumentCommand('$MATCHES', (query, site) => {
  const matches = compileQuery(site, query, 1)
  return (value, scope) => !!matches(value, scope)
})

export const matchesDescription: BuiltIn = {
  command: $MATCHES,
  usage: '[$MATCHES, query, spec?]',
  role: 'converter',
  parameters: ['query', 'spec'],
  gives: 'boolean',
  code: {
    list: ({ inner: [query] }) => ({
      pure: query.pure,
      defined: true,
      write: (value, task) => task.writer.let(`!!(${query.write(value, task)})`),
    }),
  },
}
