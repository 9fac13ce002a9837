import { scopeSource } from '../describe/code/place.js'
import { stepSource, type Plan } from '../describe/code/plan.js'

/** The plan of a wrapper. Where bytes count and `usual` would call a closure, the wrapper's own function runs the code of its spec. */
export const planWrapped = (wrapName: string, list: unknown[], inner: Plan, usual: Plan): Plan => ({
  ...usual,
  pure: usual.pure && inner.pure,
  write: (value, task) => {
    const { writer, place, bail } = task
    if (!writer.compact || bail || (usual.pure && !usual.dropsBlank)) return usual.write(value, task)
    const argument = list.length > 2 ? `,${writer.literal(list[1])}` : ''
    const step = writer.constant(`${writer.helper(wrapName)}(${stepSource(inner, writer)},{}${argument})`)
    return writer.let(`${step}(${value},${scopeSource(place)})`)
  },
})
