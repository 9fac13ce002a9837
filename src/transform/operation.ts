import { compileText } from '../core/interpolate.js'
import type { Operation, Site, Step } from '../core/protocol.js'
import { enter } from '../core/scope.js'
import { read, write, type Node } from '../core/values/access.js'
import { isList } from '../core/values/guards.js'

/** A path or a text has no use for the data under its own key. */
export const needsData = (spec: unknown): boolean => typeof spec !== 'string' || spec.includes('$')

/** A plain map or list of the spec. */
export const compileOutput = (site: Site, spec: Node, keys: string[]): Step => {
  const isTuple = isList(spec)
  const steps = keys.map((key) => site.compile(site, spec[key], key))
  const readsData = keys.map((key) => needsData(spec[key]))
  return (value, up) => {
    const scope = enter(value, up)
    const output = (scope.out = (isTuple ? [] : {}) as Node)
    for (let index = 0; index < keys.length; index++) {
      const key = (scope.key = keys[index])
      const result = steps[index](readsData[index] && read(value, key), scope)
      if (result === undefined) continue
      if (isList(output)) output.push(result)
      else write(output, key, result)
    }
    return output
  }
}

export const transformOperation: Operation = {
  op: 'transform',
  throws: true,

  value: (site, spec) => (typeof spec === 'string' ? compileText(site, spec) : () => spec),

  node: compileOutput,
  check: () => undefined,
}
