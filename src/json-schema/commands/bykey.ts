import { toPattern } from '../../checks/pattern.js'
import { hasArguments } from '../../core/arguments.js'
import { chain } from '../../core/chain.js'
import { commandFor } from '../../core/command-for.js'
import { compile } from '../../core/compile.js'
import { failSpec } from '../../core/errors.js'
import { isMap } from '../../core/values/guards.js'
import { remember } from '../../flow/remember.js'

/**
 * `[$BYKEY, {pattern: spec}, otherwise]`: as the `$CHILD` of a map, every spec whose pattern the key matches. It is `patternProperties`.
 *
 * @example validate({ n1: 1, s: 'x' }, { '`$CHILD`': ['`$BYKEY`', { '^n': '`$NUMBER`' }, '`$TEXT`'] }, { commands: [$BYKEY] }) // => { n1: 1, s: 'x' }
 */
export const $BYKEY = commandFor('validate', '$BYKEY', {
  list: (site, list) => {
    const specs = list[1]
    if (!hasArguments(list, 2) || !isMap(specs)) return
    const rules = Object.keys(specs).map((source) => ({
      pattern: toPattern(source) ?? failSpec(site, `Give $BYKEY a valid regular expression in place of ${source}`),
      step: compile({ ...site, remember }, specs[source], 1, source),
    }))
    const otherwise = compile(site, list[2], 2)
    return (value, scope) => {
      const steps = rules.filter(({ pattern }) => pattern.test(`${scope.key}`)).map(({ step }) => step)
      return (steps.length ? steps.reduce(chain) : otherwise)(value, scope)
    }
  },
})
