import { compile } from '../core/compile.js'
import { compileText } from '../core/interpolate.js'
import type { Operation } from '../core/protocol.js'
import { enter } from '../core/scope.js'
import { read, type Node } from '../core/values/access.js'
import { isList } from '../core/values/guards.js'

export const transformOperation: Operation = {
  op: 'transform',
  throws: true,

  value: (site, spec) => (typeof spec === 'string' ? compileText(site, spec) : () => spec),

  node: (site, spec, keys) => {
    const steps = keys.map((key) => compile(site, spec[key], key))
    // A path or a text has no use for the data under its own key.
    const readsData = keys.map((key) => typeof spec[key] !== 'string' || /\$/.test(spec[key]))
    return (value, up) => {
      const scope = enter(value, up)
      let output = (isList(spec) ? [] : {}) as Node
      for (let index = 0; index < keys.length; index++) {
        const key = (scope.key = keys[index])
        const result = steps[index](readsData[index] && read(value, key), scope)
        if (result !== undefined) {
          if (isList(output)) output.push(result)
          // Assigning to `__proto__` would set the prototype.
          else if (key === '__proto__') output = { ...output, [key]: result }
          else output[key] = result
        }
      }
      return output
    }
  },

  check: () => undefined,
}
