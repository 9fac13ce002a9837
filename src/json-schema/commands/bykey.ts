import { toPattern } from '../../checks/pattern.js'
import { hasArguments } from '../../core/arguments.js'
import { chain } from '../../core/chain.js'
import { commandFor } from '../../core/command-for.js'
import type { JsonSchema } from '../../core/description.js'
import { failSpec } from '../../core/errors.js'
import { isMap } from '../../core/values/guards.js'
import { escre } from '../../data/text/escre.js'
import type { BuiltIn } from '../../describe/built-in.js'
import type { Exporter } from '../../describe/exporter.js'
import { partAt, type Part } from '../../describe/part.js'

/**
 * `[$BYKEY, {pattern: spec}, otherwise]`: as the `$CHILD` of a map, every spec whose pattern the key matches. It is `patternProperties`.
 *
 * @example validate({ n1: 1, s: 'x' }, keyed($CHILD, [$BYKEY, { '^n': $NUMBER }, $TEXT])) // => { n1: 1, s: 'x' }
 */
export const $BYKEY = commandFor('validate', '$BYKEY', {
  list: (site, list) => {
    const specs = list[1]
    if (!hasArguments(list, 2) || !isMap(specs)) return
    const rules = Object.keys(specs).map((source) => ({
      pattern: toPattern(source) ?? failSpec(site, `Give $BYKEY a valid regular expression in place of ${source}`),
      step: site.compile({ ...site, piped: true }, specs[source], 1, source),
    }))
    const otherwise = site.compile(site, list[2], 2)
    return (value, scope) => {
      const steps = rules.filter(({ pattern }) => pattern.test(`${scope.key}`)).map(({ step }) => step)
      return (steps.length ? steps.reduce(chain) : otherwise)(value, scope)
    }
  },
})

/** `$CHILD` covers only the keys that are not named, where `patternProperties` would cover those too. */
const exportPatterns = (exporter: Exporter, part: Part, names: string[]): JsonSchema => {
  const entries = Object.keys(partAt(part, 1).spec as object).map((source) => {
    const overlaps = names.some((name) => toPattern(source)!.test(name))
    return [
      overlaps ? `^(?!(?:${names.map(escre).join('|')})$)[\\s\\S]*?(?:${source})` : source,
      exporter.part(partAt(part, 1, source)).schema,
    ]
  })
  return { patternProperties: Object.fromEntries(entries), additionalProperties: exporter.part(partAt(part, 2)).schema }
}

export const bykeyDescription: BuiltIn = {
  command: $BYKEY,
  usage: '[$BYKEY, {pattern: spec}, otherwise]',
  role: 'other',
  readsKey: true,
  parameters: ['specMap', 'spec'],
  exportOthers: exportPatterns,
}
