import * as structlet from 'structlet'
import { jsonSchemaCommands } from 'structlet/json-schema'

const BUILT_IN = [...jsonSchemaCommands, ...structlet.transformCommands]

/** Their arguments are data, in which a name is text. */
const TAKES_DATA = /^`\$(EQ|NE|IN|NIN|EXACT|SOMEKEY)`$/

const isPlain = (value) =>
  !!value && Object.getPrototypeOf(value) === Object.prototype && !('~standard' in value) && !value.toJSON

/**
 * A spec in backticks, respelt with commands as values and `keyed`. The table has only what a value cannot say:
 * commands inside text or with a digit, and `$PATH`.
 */
export const asValues = (root, plugins = [], builtIns = BUILT_IN) => {
  const named = (text) => [...builtIns, ...plugins].findLast(({ name }) => `\`${name}\`` === text)
  const table = new Set([named('`$PATH`'), ...plugins])
  const around = new Set()
  const argumentOf = (name, argument) =>
    typeof name === 'string' && TAKES_DATA.test(name) && !argument?.['`$FIELD`'] ? argument : respell(argument)
  const respell = (spec) => {
    if (typeof spec === 'string') {
      if (named(spec)?.toJSON) return named(spec)
      for (const [, name] of spec.matchAll(/`(\$[A-Z]+)\d*`/g)) table.add(named(`\`${name}\``))
    }
    if (!(Array.isArray(spec) || isPlain(spec)) || around.has(spec) || around.size > 900) return spec
    around.add(spec)
    const entry = ([key, value]) =>
      named(key)?.toJSON ? structlet.keyed(named(key), argumentOf(key, value)) : { [respell(key)]: respell(value) }
    const copy = Array.isArray(spec)
      ? spec.map((item, index) =>
          index === 1 || (index && spec[0] === '`$EXACT`') ? argumentOf(spec[0], item) : respell(item),
        )
      : Object.entries(spec).reduce((map, each) => ({ ...map, ...entry(each) }), { ...spec })
    around.delete(spec)
    return copy
  }
  return [respell(root), [...table].filter(Boolean)]
}
