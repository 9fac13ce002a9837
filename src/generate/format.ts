import type { Command, Site } from '../core/protocol.js'
import { faultSource } from '../describe/code/containers.js'
import type { Plan } from '../describe/code/plan.js'

/** A direct call of the function that the ordinary check uses. */
export const planFormat = (site: Site, command: Command): Plan => ({
  pure: true,
  defined: true,
  write: (value, task) => {
    const { writer } = task
    const parts = writer.constant(`${writer.helper('partsOfCheck')}(${writer.command(command)})`)
    const passes = `${writer.constant(`${parts}.test`)}(${value})`
    if (site.op === 'select') return passes
    writer.add(`if(!${passes})${faultSource(value, task, () => `${parts}.factsFor(${value})`)}`)
    return value
  },
})
