import { hasArguments } from '../../core/arguments.js'
import { commandFor } from '../../core/command-for.js'
import { isAnyCommand } from '../../core/compile.js'
import { failSpec } from '../../core/errors.js'
import { isContainer, isMap, isString } from '../../core/values/guards.js'
import { clone } from '../../data/clone.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { scopeSource, topOfPlace } from '../../describe/code/place.js'
import type { CodeRequest, Plan } from '../../describe/code/plan.js'
import { lookUp } from '../lookup-table.js'

const isLiteral = (spec: unknown): boolean =>
  isContainer(spec)
    ? !isAnyCommand(spec) && Object.entries(spec).flat().every(isLiteral)
    : spec !== undefined && typeof spec !== 'function' && !(isString(spec) && spec.includes('`')) && !isMap(spec)

const isFixed = (table: unknown): boolean => isContainer(table) && isLiteral(table)

/**
 * `[$LOOKUP, table, key, field?]`: a map's value under a key or, with `field`, the first item of a list that has the key there. `table` and `key` are specs. A list is indexed once in a run.
 *
 * @example transform({ users: [{ id: 7, name: 'Ada' }], by: 7 }, [$LOOKUP, '`users`', '`by`', 'id']) // => { id: 7, name: 'Ada' }
 */
export const $LOOKUP = commandFor('transform', '$LOOKUP', {
  list: (site, list) => {
    const [, table, , field] = list as [unknown, unknown, unknown, string?]
    const isPath = (text: unknown): boolean => isString(text) && text.includes('`')
    if (!hasArguments(list, 2, 3) || !isString(field ?? '') || isPath(field)) return
    if (isString(table) && !isPath(table)) failSpec(site, `Put the table of $LOOKUP in backticks, as \`${table}\`,`)
    const [findTable, findKey] = [1, 2].map((index) => site.compile(site, list[index], index))
    // A table that is written out need not be built for each key.
    if (isFixed(table)) return (value, scope) => clone(lookUp(table, findKey(value, scope), field, scope))
    return (value, scope) => lookUp(findTable(value, scope), findKey(value, scope), field, scope)
  },
})

const planLookup = ({ list: [, spec, , field], inner: [table, key] }: CodeRequest): Plan => ({
  pure: false,
  write: (value, task) => {
    const { writer, place } = task
    const found = writer.let(isFixed(spec) ? writer.shared(spec) : table.write(value, task))
    const wanted = writer.let(key.write(value, task))
    let result = `${writer.helper('lookUp')}(${found},${wanted},${writer.literal(field)},${scopeSource(place)})`
    if (field !== undefined) {
      // These keep their values from one turn of a loop to the next.
      const [last, index] = [writer.name(), writer.name()]
      const indexSource = `${writer.helper('indexFor')}(${last}=${found},${writer.literal(field)},${topOfPlace(place).built})`
      writer.add(`var ${last},${index};if(${found}!==${last}&&Array.isArray(${found}))${index}=${indexSource};`)
      result = `${index}&&${found}===${last}?${index}(${wanted}):${result}`
    }
    return writer.let(isFixed(spec) ? `${writer.helper('clone')}(${result})` : result)
  },
})

export const lookupDescription: BuiltIn = {
  command: $LOOKUP,
  usage: '[$LOOKUP, table, key, field?]',
  role: 'other',
  parameters: ['spec', 'spec', 'value'],
  code: { list: planLookup },
}
