import type { Site } from '../core/protocol.js'
import type { Node } from '../core/values/access.js'
import { isList } from '../core/values/guards.js'
import { assignSource, fieldSource, isMapSource, writeContainer } from './expressions.js'
import { faultSource, wrongTypeSource } from './faults.js'
import { quote } from './literal.js'
import { scopeSource, type Place } from './place.js'
import { planOf, type Plan, type Task } from './plan.js'
import type { Writer } from './writer.js'

/** Writes the work for a container of the right type, or for an empty one in place of a missing one. */
const ifContainer = (value: string, task: Task, list: boolean, fill: (node: string) => string): string => {
  const { writer } = task
  const node = writer.let(`${value}??${list ? '[]' : '{}'}`)
  const result = writer.let(node)
  writer.block(`if(${list ? `Array.isArray(${node})` : isMapSource(writer, node)})`, () =>
    writer.add(`${result}=${fill(node)};`),
  )
  writer.add(`else ${wrongTypeSource(node, task, list ? 'list' : 'map')}`)
  return result
}

/** Closures may keep things in their scope, so all those in one container get the same one. */
const placeInside = (node: string, { writer, place }: Task, pure: boolean, out?: string): Place =>
  pure
    ? { node, up: place }
    : { node, up: place, built: writer.let(`{node:${node},up:${scopeSource(place)},issues,key:0,out:${out}}`) }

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

export interface ShapePlan extends Plan {
  /** The plan for the keys that the map does not name. A key command sets it. */
  rest?: Plan
}

export const planShape = (site: Site, spec: Node, names: string[]): ShapePlan => {
  const list = isList(spec)
  const plans = names.map((key) => planOf(site, spec[key], key))

  const writeFields = (node: string, task: Task): string => {
    const { writer } = task
    // A closure may read the output so far, so then it has to grow field by field.
    const growing = shape.pure ? undefined : writer.let(list ? '[]' : '{}')
    const place = placeInside(node, task, shape.pure, growing)
    const verdictOnly = task.verdictOnly && shape.pure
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

    const { rest } = shape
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

  const shape: ShapePlan = {
    get pure() {
      return plans.every(({ pure }) => pure) && (shape.rest?.pure ?? true)
    },
    defined: names.length > 0,
    write: (value, task) => {
      const isOpen = !names.length && !shape.rest
      if (isOpen && Object.keys(spec).length) return value
      return ifContainer(value, task, list, (node) => (isOpen ? node : writeFields(node, task)))
    },
  }
  return shape
}

export const planItems = (item: Plan): Plan => ({
  pure: item.pure,
  defined: true,
  write: (value, task) =>
    ifContainer(value, task, true, (node) => {
      const { writer, verdictOnly } = task
      const place = placeInside(node, task, item.pure)
      const output = verdictOnly ? node : writer.let(writer.compact ? '[]' : `new Array(${node}.length)`)
      const key = writer.name()
      writer.block(`for(let ${key}=0;${key}<${node}.length;${key}++)`, () => {
        const input = writer.let(`${node}[${key}]`)
        const result = item.write(input, { ...task, place: { ...place, key } })
        if (!verdictOnly) writer.add(`${output}[${key}]=${result};`)
      })
      return output
    }),
})
