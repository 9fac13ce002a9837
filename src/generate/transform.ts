import { isCommand } from '../core/compile.js'
import { splitText } from '../core/interpolate.js'
import { countDots, isRarePath, splitPath } from '../core/path.js'
import type { Command, Site } from '../core/protocol.js'
import { isList, isString } from '../core/values/guards.js'
import { $PIPE } from '../flow/commands/pipe.js'
import { $COPY } from '../transform/commands/copy.js'
import { $EACH } from '../transform/commands/each.js'
import { needsData, transformOperation } from '../transform/operation.js'
import { maybeSibling } from '../transform/source.js'
import { assignSource, readSource, writeContainer } from './expressions.js'
import { quote } from './literal.js'
import { planPipe } from './pipe.js'
import { climbPlace, type Place } from './place.js'
import { closurePlan, planOf, type Inliner, type Plan, type Planner } from './plan.js'
import type { Writer } from './writer.js'

/** Follows the keys of a path from a place, and gives the place inside what it finds. */
const descend = (writer: Writer, start: Place, keys: string[]): Place =>
  keys.reduce(
    (place: Place, key) => ({
      node: writer.let(readSource(writer, place.node, key)),
      up: { ...place, key: quote(key) },
    }),
    { node: start.node, up: start.up ?? start },
  )

const planReference = (site: Site, reference: string): Plan => {
  if (isCommand(reference)) return planOf(site, reference)
  const path = reference.slice(1, -1)
  if (isRarePath(path)) return closurePlan({ ...site, spec: reference })
  return {
    pure: true,
    write: (_value, { writer, place }) =>
      descend(writer, climbPlace(place.dot ?? place, countDots(path)), splitPath(path)).node,
  }
}

const planText = (site: Site, text: string): Plan => {
  const parts = splitText(text)
  if (parts[1] === text) return planReference(site, text)
  const plans = parts.map((part, index) => (index % 2 ? planReference(site, part) : undefined))
  return {
    pure: plans.every((plan) => plan?.pure ?? true),
    defined: true,
    write: (value, task) => {
      const pieces = plans.map((plan, index) => {
        const found = plan?.write(value, task)
        return found
          ? `(typeof ${found}==="string"?${found}:${task.writer.helper('toText')}(${found}))`
          : quote(parts[index])
      })
      return pieces.length > 1 ? task.writer.let(pieces.filter((piece) => piece !== '""').join('+')) : pieces[0]
    },
  }
}

const planEach = (site: Site, [, source, templateSpec]: unknown[]): Plan | false => {
  const path = source as string
  // Where the source may be a sibling, what lies above the items is known only at run time.
  if (isRarePath(path) || maybeSibling(site, path)) return false
  const template = planOf({ ...site, item: true }, templateSpec, 2)
  return {
    pure: template.pure,
    defined: true,
    write: (value, { writer, place }) => {
      const items = descend(writer, climbPlace({ node: value, up: place }, countDots(path)), splitPath(path))
      const { node } = items
      const keys = writer.let(
        `Array.isArray(${node})?undefined:${writer.helper('isMap')}(${node})?Object.keys(${node}).sort():[]`,
      )
      const output = writer.let('[]')
      const index = writer.name()
      writer.block(`for(let ${index}=0;${index}<(${keys}??${node}).length;${index}++)`, () => {
        const visiting = { ...items, key: writer.let(`${keys}?${keys}[${index}]:${index}`) }
        const item = writer.let(`${node}[${visiting.key}]`)
        const result = template.write(item, {
          writer,
          place: { ...visiting, dot: { node: item, key: visiting.key, up: visiting } },
        })
        writer.add(`if(${result}!==undefined)${output}.push(${result});`)
      })
      return output
    },
  }
}

export const transformPlanner = (): Planner => ({
  ordinary: transformOperation,

  value: (site, spec) =>
    isString(spec)
      ? planText(site, spec)
      : { pure: true, defined: spec !== undefined, write: (_value, { writer }) => writer.let(writer.literal(spec)) },

  node: (site, spec, keys) => {
    const plans = keys.map((key) => planOf(site, spec[key], key))
    return {
      pure: plans.every(({ pure }) => pure),
      defined: true,
      write: (node, { writer, place }) => {
        const entries = keys.map((key, index) => {
          const plan = plans[index]
          const value = needsData(spec[key]) ? writer.let(readSource(writer, node, key)) : 'undefined'
          return {
            key,
            defined: plan.defined,
            value: plan.write(value, { writer, place: { node, key: quote(key), up: place } }),
          }
        })
        return writeContainer(writer, entries, isList(spec), (output, { key, value }) =>
          isList(spec) ? `${output}.push(${value});` : assignSource(writer, output, key, value),
        )
      },
    }
  },

  inliners: new Map<Command, Inliner>([
    [$COPY, { value: () => ({ pure: true, write: (value) => value }) }],
    [$EACH, { list: planEach }],
    [$PIPE, { list: planPipe }],
  ]),
})
