import { isMapSource } from './expressions.js'
import { quote } from './literal.js'
import { scopeSource, type Place } from './place.js'
import type { Task } from './plan.js'

/** The statement for a fault in the variable `value`. `facts` is source text. */
export const faultSource = (value: string, { writer, place, bail }: Task, facts: () => string): string => {
  if (bail) return bail
  const keys = []
  let top = place
  for (; top.up; top = top.up) keys.unshift(top.key)
  if (!top.run?.knowsPaths) return `${writer.helper('report')}(${value},${scopeSource(place)},${facts()});`
  const limit = top.run.maxIssues === undefined ? '' : `,${writer.literal(top.run.maxIssues)}`
  return `${writer.helper('reportAt')}(${value},issues,[${keys}],${facts()}${limit});`
}

export const wrongTypeSource = (value: string, task: Task, expected: string): string =>
  faultSource(value, task, () => `{expected:${quote(expected)}}`)

/** Writes the work for a container of the right type, or for an empty one in place of a missing one. */
export const ifContainer = (value: string, task: Task, list: boolean, fill: (node: string) => string): string => {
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
export const placeInside = (node: string, { writer, place }: Task, pure: boolean, out?: string): Place => {
  if (pure) return { node, up: place }
  const built = writer.let(`${writer.helper('enter')}(${node},${scopeSource(place)})`)
  if (out) writer.add(`${built}.out=${out};`)
  return { node, up: place, built }
}
