import type { Site } from '../core/protocol.js'
import { write, type Node } from '../core/values/access.js'
import { isList } from '../core/values/guards.js'
import { faultSource, ifContainer, placeInside } from '../describe/code/containers.js'
import { assignSource, fieldSource, writeContainer } from '../describe/code/expressions.js'
import { quote } from '../describe/code/literal.js'
import type { Plan, Planning, Task } from '../describe/code/plan.js'
import { stepPlan, stepSource } from '../describe/code/steps.js'
import type { Writer } from '../describe/code/writer.js'
import { sameFieldAt, type SameField } from './same-field.js'

/** Source text for whether a key has a value and is not among `names`. */
const isOther = (writer: Writer, node: string, key: string, names: string[]): string => {
  const isUnnamed =
    names.length > 24
      ? [`!${writer.constant(`new Set(${writer.literal(names)})`)}.has(${key})`]
      : writer.compact && names.length > 2
        ? [`!${writer.literal(names)}.includes(${key})`]
        : names.map((name) => `${key}!==${quote(name)}`)
  return [...isUnnamed, `${node}[${key}]!==undefined`].join('&&')
}

const forOtherKeys = (writer: Writer, node: string, names: string[], visit: (key: string) => void): void => {
  const key = writer.name()
  writer.block(`for(const ${key} of Object.keys(${node}))if(${isOther(writer, node, key, names)})`, () => visit(key))
}

const refuseOthers = (node: string, names: string[], task: Task): void => {
  const { writer } = task
  const extra = writer.let(`Object.keys(${node}).filter(key=>${isOther(writer, node, 'key', names)})`)
  writer.codes.add('keys')
  writer.add(`if(${extra}.length)${faultSource(node, task, () => `${writer.helper('unexpectedKeys')}(${extra})`)}`)
}

/** The ordinary step of a container, whose scope lets a field run the others out of their turn. */
const planLinkedShape = (site: Site, spec: Node, names: string[], plans: Plan[], rest?: Plan): Plan => ({
  ...stepPlan(site, false, (writer) => {
    const outline = isList(spec) ? [] : {}
    for (const name of names) write(outline, name, 0)
    // An object puts keys that are integers first, whatever the order of the steps.
    const steps = Object.keys(outline).map((name) => stepSource(plans[names.indexOf(name)], writer))
    writer.codes.add('keys')
    return writer.constant(
      `${writer.helper('linkContainer')}(${writer.literal(outline)},[${steps}],${rest ? stepSource(rest, writer) : false})`,
    )
  }),
  dropsBlank: false,
})

/** A validator's map or tuple that has fields, or a plan for `rest`, the keys that it does not name. */
export const planShape = (
  site: Site,
  spec: Node,
  names: string[],
  planning: Planning,
  rest: Plan | undefined,
  readsBefore: number,
): Plan => {
  const list = isList(spec)
  const plans: (Plan | SameField)[] = []
  const planField = (key: string): Plan => planning.planOf(site, spec[key], key)
  for (const key of names) {
    // In a choice or under a reference, data that is too deep to compare has an effect further out.
    const mayCompare = isList(spec[key]) && !list && !site.choices && !site.inside
    const earlier = mayCompare ? names.filter((_name, index) => (plans[index] as Plan | undefined)?.pure) : []
    plans.push(
      sameFieldAt({ ...site, spec: spec[key], path: [...site.path, key] }, earlier, planning) ?? planField(key),
    )
  }
  if (planning.siblingReads > readsBefore) {
    const linked = plans.map((plan, index) => ('other' in plan ? planField(names[index]) : plan))
    return planLinkedShape(site, spec, names, linked, rest)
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
        const safely = `${writer.helper('write')}(${output},${key},${value})`
        // A store of its own meets few shapes, and so is quicker.
        const store = writer.compact ? safely : `${key}==="__proto__"?${safely}:${output}[${key}]=${value}`
        if (!verdictOnly) writer.add(`if(${value}!==undefined)${store};`)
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
    defined: true,
    onNull: 'filled',
    fields: list || comparesFields ? undefined : new Map(names.map((name, index) => [name, plans[index] as Plan])),
    write: (value, task) => ifContainer(value, task, list, (node) => writeFields(node, task)),
  }
}
