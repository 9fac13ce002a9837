import { countDots, splitPath } from '../core/path.js'
import type { Site } from '../core/protocol.js'
import { climbPlace } from '../describe/code/climb.js'
import { followKeys } from '../describe/code/expressions.js'
import { quote } from '../describe/code/literal.js'
import { scopeSource, topOfPlace, type Place } from '../describe/code/place.js'
import type { Task } from '../describe/code/plan.js'
import type { Writer } from '../describe/code/writer.js'
import { splitName } from './names.js'

// `source.ts` and `names.ts` as code.

/** The place inside what a path finds. `start` is where one dot points. */
export const placeAtPath = (site: Site, path: string, { writer, place }: Task, start: Place): Place => {
  const [name, rest] = splitName(site, path) ?? []
  if (!name) return followKeys(writer, climbPlace(writer, start, countDots(path)), splitPath(path))
  const known = writer.named.findLast((each) => each.name === name)?.place
  const scope = known ? '' : writer.let(`${writer.helper('namedIn')}(${topOfPlace(place).built})[${quote(name)}]`)
  const inside = known ?? { node: writer.let(`${scope}.node`), up: { node: 'undefined', built: `${scope}.up` } }
  return followKeys(writer, inside, splitPath(rest!))
}

/** Writes `fill` with `name` standing for the node of `inside`. The run learns of it only if a step could ask. */
export const writeNamed = (name: string, inside: Place, { writer, place }: Task, fill: () => string): string => {
  const putBefore = writer.reserve()
  writer.named.push({ name, place: inside })
  const result = writer.let(fill())
  if (writer.named.pop()!.isShared) {
    const [named, outer] = [writer.name(), writer.name()]
    const slot = `${named}[${quote(name)}]`
    putBefore(
      `let ${named}=${writer.helper('namedIn')}(${topOfPlace(place).built}),${outer}=${slot};${slot}=${scopeSource(inside)};`,
    )
    writer.add(`${slot}=${outer};`)
  }
  return result
}

/** Writes a template for each item of the node of `source`, and gives the list of outputs. */
export const writeItems = (source: Place, writer: Writer, template: (item: Place, task: Task) => string): string => {
  const { node } = source
  const others = writer.let(`Array.isArray(${node})?undefined:${writer.helper('keysAndItems')}(${node})`)
  const items = writer.let(`${others}?${others}[1]:${node}`)
  const output = writer.let('[]')
  const index = writer.name()
  writer.block(`for(let ${index}=0;${index}<${items}.length;${index}++)`, () => {
    const visiting = { ...source, key: writer.let(`${others}?${others}[0][${index}]:${index}`) }
    const dot = { node: writer.let(`${items}[${index}]`), key: visiting.key, up: visiting }
    const result = template(dot, { writer, place: { ...visiting, dot } })
    writer.add(`if(${result}!==undefined)${output}.push(${result});`)
  })
  return output
}
