import type { Definitions, Site } from '../core/protocol.js'
import type { PlainMap } from '../core/values/guards.js'
import { isBlankSource, unlessCompact, type Plan, type PlanOf, type Writer } from '../describe/code/plan.js'

// Definitions as functions that handle good data alone. At any doubt they give up, and the closure of the whole `$DEFS` takes over.

/** What a function gives when it gives up. No data holds this helper. */
const gaveUp = (writer: Writer): string => writer.helper('tryStep')

/** Deeper data is left to the closure, which knows the limit. */
const MAX_CALLS = 20

export const planDefinitions = (site: Site, [, given, bodySpec]: unknown[], planOf: PlanOf): Plan | false => {
  if (site.op !== 'validate' || site.definitions || site.choices) return false
  const specs = given as PlainMap
  const definitions: Definitions = { specs, path: [...site.path, 1], targets: new Map(), queue: [] }
  const inside = { ...site, definitions, piped: false }
  const plans = Object.entries(specs).map(([name, spec]) => [name, planOf(inside, spec, 1, name)] as const)
  const body = planOf(inside, bodySpec, 2)
  if (!body.pure || !plans.every(([, { pure }]) => pure)) return false
  const closure = planOf.closure(site)

  const write: Plan['write'] = (value, task) => {
    const { writer } = task
    const declare = (name: string, plan: Plan): void =>
      writer.declare(`function ${name}(data,calls)`, () => {
        const bail = `return ${gaveUp(writer)};`
        writer.add(`return ${plan.write('data', { writer, bail, place: { node: 'data' } })};`)
      })
    for (const [name, plan] of plans) declare(writer.nameFor(definitions, name), plan)
    const entry = writer.name()
    declare(entry, body)
    const result = writer.let(`${entry}(${value},0)`)
    writer.block(`if(${result}===${gaveUp(writer)})`, () => writer.add(`${result}=${closure.write(value, task)};`))
    return result
  }
  return unlessCompact({ pure: false, write }, closure)
}

/** In a choice or a pipe, only the closure's memory of its answers keeps the time linear. */
export const planCall = (site: Site, [, name]: unknown[]): Plan | false => {
  const { definitions } = site
  if (!definitions || !Object.hasOwn(definitions.specs!, name as string) || site.choices || site.piped) return false
  return {
    pure: true,
    write: (value, { writer, bail }) => {
      writer.add(`if(${value}==null||calls>${MAX_CALLS}||${isBlankSource(value)})${bail}`)
      const result = writer.let(`${writer.nameFor(definitions, name as string)}(${value},calls+1)`)
      writer.add(`if(${result}===${gaveUp(writer)})${bail}`)
      return result
    },
  }
}
