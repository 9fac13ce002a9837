import type { Site } from '../core/protocol.js'
import type { Node } from '../core/values/access.js'
import { isList } from '../core/values/guards.js'
import { faultSource, ifContainer, placeInside } from '../describe/code/containers.js'
import { assignSource, fieldSource, writeContainer } from '../describe/code/expressions.js'
import { quote } from '../describe/code/literal.js'
import type { Plan, PlanOf, Task, Writer } from '../describe/code/plan.js'

const isUnnamed = (writer: Writer, key: string, names: string[]): string =>
  names.length > 24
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

export const planShape = (site: Site, spec: Node, names: string[], planOf: PlanOf, rest?: Plan): Plan => {
  const list = isList(spec)
  const plans = names.map((key) => planOf(site, spec[key], key))
  const pure = plans.every(({ pure }) => pure) && (rest?.pure ?? true)

  const writeFields = (node: string, task: Task): string => {
    const { writer } = task
    // A closure may read the output so far, so then it has to grow field by field.
    const growing = pure ? undefined : writer.let(list ? '[]' : '{}')
    const place = placeInside(node, task, pure, growing)
    const verdictOnly = task.verdictOnly && pure
    const entries = names.map((key, index) => {
      const input = writer.let(fieldSource(writer, node, key))
      const value = plans[index].write(input, {
        ...task,
        verdictOnly,
        place: { ...place, key: quote(key) },
      })
      if (growing) writer.add(`if(${value}!==undefined)${assignSource(writer, growing, key, value)}`)
      return { key, input, value, defined: plans[index].defined }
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
    } else if (task.bail) {
      // Counting the keys of a plain map is quicker than comparing each with every name.
      const count = writer.let(entries.map(({ input }) => `(${input}!==undefined?1:0)`).join('+'))
      writer.add(`for(const key in ${node})${count}--;`)
      writer.block(`if(${count}!==0||${node}.constructor!==Object)`, () =>
        forOtherKeys(writer, node, names, () => writer.add(task.bail!)),
      )
    } else {
      const extra = writer.let(
        `Object.keys(${node}).filter(key=>${isUnnamed(writer, 'key', names)}&&${node}[key]!==undefined)`,
      )
      writer.add(`if(${extra}.length)${faultSource(node, task, () => `${writer.helper('unexpectedKeys')}(${extra})`)}`)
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
