import type { Site } from '../core/protocol.js'
import type { Node } from '../core/values/access.js'
import { isList } from '../core/values/guards.js'
import { faultSource, ifContainer, placeInside } from '../describe/code/containers.js'
import { assignSource, fieldSource, writeContainer } from '../describe/code/expressions.js'
import { quote } from '../describe/code/literal.js'
import type { Plan, PlanOf, Task, Writer } from '../describe/code/plan.js'
import { sameFieldAt, type SameField } from './same-field.js'

const isUnnamed = (writer: Writer, key: string, names: string[]): string =>
  writer.compact && names.length > 2 && names.length <= 24
    ? `!${writer.literal(names)}.includes(${key})`
    : names.length > 24
      ? `!${writer.constant(`new Set(${writer.literal(names)})`)}.has(${key})`
      : names.map((name) => `${key}!==${quote(name)}`).join('&&') || 'true'

/** Runs `visit` for each defined own key that is not one of `names`. */
const forOtherKeys = (writer: Writer, node: string, names: string[], visit: (key: string) => void): void => {
  const key = writer.name()
  writer.block(
    `for(const ${key} of Object.keys(${node}))if(${isUnnamed(writer, key, names)}&&${node}[${key}]!==undefined)`,
    () => visit(key),
  )
}

const refuseOthers = (node: string, names: string[], task: Task): void => {
  const { writer } = task
  const extra = writer.let(
    `Object.keys(${node}).filter(key=>${isUnnamed(writer, 'key', names)}&&${node}[key]!==undefined)`,
  )
  writer.add(`if(${extra}.length)${faultSource(node, task, () => `${writer.helper('unexpectedKeys')}(${extra})`)}`)
}

export const planShape = (site: Site, spec: Node, names: string[], planOf: PlanOf, rest: Plan | undefined): Plan => {
  const list = isList(spec)
  const plans: (Plan | SameField)[] = []
  for (const key of names) {
    const earlier =
      isList(spec[key]) && !list && !site.choices
        ? names.filter((_name, index) => (plans[index] as Plan | undefined)?.pure)
        : []
    const at = { ...site, spec: spec[key], path: [...site.path, key] }
    plans.push(sameFieldAt(at, earlier, planOf) ?? planOf(site, spec[key], key))
  }
  const comparesFields = plans.some((plan) => 'other' in plan)
  const pure = plans.every((plan) => 'other' in plan || plan.pure) && (rest?.pure ?? true)

  const writeFields = (node: string, task: Task): string => {
    const { writer } = task
    // A closure may read the output so far, so then it has to grow field by field.
    const growing = pure ? undefined : writer.let(list ? '[]' : '{}')
    const place = placeInside(node, task, pure, growing)
    const verdictOnly = task.verdictOnly && pure && !comparesFields
    const results = new Map<string, string>()
    const entries = names.map((key, index) => {
      const input = writer.let(fieldSource(writer, node, key))
      const field = plans[index]
      const plan = 'other' in field ? field.planWith(results.get(field.other)!) : field
      const value = plan.write(input, {
        ...task,
        verdictOnly,
        place: { ...place, key: list ? `${+key}` : quote(key) },
      })
      if (growing) writer.add(`if(${value}!==undefined)${assignSource(writer, growing, key, value)}`)
      results.set(key, value)
      return { key, input, value, defined: plan.defined }
    })
    const output = verdictOnly
      ? node
      : (growing ??
        writeContainer(writer, entries, list, (target, { key, value }) => assignSource(writer, target, key, value)))

    if (rest) {
      forOtherKeys(writer, node, names, (key) => {
        const value = rest.write(writer.let(`${node}[${key}]`), { ...task, verdictOnly, place: { ...place, key } })
        if (!verdictOnly) writer.add(`if(${value}!==undefined)${writer.helper('write')}(${output},${key},${value});`)
      })
    } else if (writer.compact && !task.bail) refuseOthers(node, names, task)
    else {
      // Counting the keys of a plain map is quicker than comparing each with every name.
      const count = writer.let(entries.map(({ input }) => `(${input}!==undefined?1:0)`).join('+'))
      writer.add(`for(const key in ${node})${count}--;`)
      writer.block(`if(${count}!==0||${node}.constructor!==Object)`, () => refuseOthers(node, names, task))
    }
    return output
  }

  return {
    pure,
    defined: names.length > 0,
    write: (value, task) => {
      const isOpen = !names.length && !rest
      if (isOpen && Object.keys(spec).length) return value
      return ifContainer(value, task, list, (node) => (isOpen ? node : writeFields(node, task)))
    },
  }
}
