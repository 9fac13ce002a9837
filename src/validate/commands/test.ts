import { failSpec } from '../../core/errors.js'
import { noteRead } from '../../core/note-read.js'
import { report } from '../../core/report.js'
import { positionOf, topOf } from '../../core/scope.js'
import { read } from '../../core/values/access.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { factsOfVerdict, ruleCommand, ruleContext } from '../rule.js'

/**
 * `[$TEST, function, spec?]`: your own rule. `fn(value, {parent, root, path})` gives true, false or a message.
 *
 * @example validate(4, [$TEST, (n) => n % 2 === 0 || 'Must be even', $INTEGER]) // => 4
 */
export const $TEST = ruleCommand('$TEST', (rule, site) => (value, scope) => {
  if (topOf(scope).reads) noteRead(scope, 'parent', ({ node }) => node)
  const verdict = rule(value, ruleContext(positionOf(scope), topOf(scope).node))
  if (typeof read(verdict, 'then') === 'function') {
    // A promise would pass as true, whatever its answer.
    Promise.resolve(verdict).catch(() => undefined)
    failSpec(site, 'Use $ASYNC for a rule that returns a promise')
  }
  const facts = factsOfVerdict(verdict, '$TEST')
  return facts ? report(value, scope, facts) : value
})

export const testDescription: BuiltIn = {
  command: $TEST,
  usage: '[$TEST, function, spec?]',
  role: 'check',
  parameters: ['callback', 'spec'],
}
