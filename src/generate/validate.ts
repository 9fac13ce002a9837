import { hasPaths } from '../core/interpolate.js'
import type { Command, Site } from '../core/protocol.js'
import { kindOf } from '../core/values/kind-of.js'
import { $PIPE } from '../flow/commands/pipe.js'
import { $CHILD } from '../validate/commands/child.js'
import { $DOC } from '../validate/commands/doc.js'
import { $NULLABLE } from '../validate/commands/nullable.js'
import { $ONE } from '../validate/commands/one.js'
import { $OPEN } from '../validate/commands/open.js'
import { $OPTIONAL } from '../validate/commands/optional.js'
import { validateOperation } from '../validate/operation.js'
import { checkInliners, type CheckPlanner } from './conditions.js'
import { checkFactsSource, faultSource, wrongTypeSource } from './faults.js'
import { quote } from './literal.js'
import { planPipe } from './pipe.js'
import { closurePlan, planOf, type Inliner, type Plan, type Planner } from './plan.js'
import { planItems, planShape, type ShapePlan } from './shape.js'

const planCheck: CheckPlanner = (site, condition, compileIt, inner, mayBeMissing) => ({
  get pure() {
    return inner?.pure ?? true
  },
  defined: !mayBeMissing,
  write: (value, task) => {
    const { writer } = task
    const count = inner && !task.bail && writer.let('issues.length')
    const result = inner?.write(value, { ...task, verdictOnly: false }) ?? value
    const fault = faultSource(result, task, () => checkFactsSource(site, compileIt, result, writer))
    writer.add(`if(${count ? `issues.length===${count}&&` : ''}!${condition(result, writer)})${fault}`)
    return result
  },
})

const planDefault = (literal: unknown): Plan => ({
  pure: true,
  defined: literal !== undefined,
  write: (value, task) => {
    const { writer } = task
    const expected = kindOf(literal)
    const hasType =
      {
        string: `typeof ${value}==="string"`,
        boolean: `typeof ${value}==="boolean"`,
        integer: `Number.isInteger(${value})`,
        decimal: `Number.isFinite(${value})`,
      }[expected] ?? `${writer.helper('kindOf')}(${value})===${quote(expected)}`
    const result = writer.let(`${value}??${writer.literal(literal)}`)
    writer.add(`if(${value}!=null&&!(${hasType}))${wrongTypeSource(value, task, expected)}`)
    return result
  },
})

/** Tries pure alternatives in turn. If all fail, the closure tries them again to choose the issues. */
const planOne = (site: Site, list: unknown[]): Plan | false => {
  const plans = list.slice(1).map((spec, index) => planOf(site, spec, index + 1))
  return (
    plans.every(({ pure }) => pure) && {
      pure: true,
      write: (value, task) => {
        const { writer } = task
        const result = writer.let()
        const filled = writer.let()
        const done = writer.name()
        writer.block(`${done}:`, () => {
          for (const plan of plans) {
            const next = writer.name()
            writer.block(`${next}:`, () => {
              const output = plan.write(value, { ...task, bail: `break ${next};` })
              // A default would fill in for null, but a later alternative may take it as it is.
              writer.add(
                `if(${value}!==null||${output}===null){if(${value}!==undefined)${result}=${output};break ${done};}`,
              )
              writer.add(`${filled}??=[${output}];`)
            })
          }
          writer.add(`if(${filled})${result}=${filled}[0];`)
          writer.block('else', () => writer.add(task.bail ?? `${result}=${closurePlan(site).write(value, task)};`))
        })
        return result
      },
    }
  )
}

/** A command that lets one value through, and hands any other to its spec. */
const planExcept = (site: Site, list: unknown[], exception: string): Plan => {
  const inner = planOf(site, list[1], 1)
  const mayBlankOut = exception === 'undefined' && !inner.pure
  return {
    pure: inner.pure,
    defined: exception === 'null' && inner.defined,
    write: (value, task) => {
      const { writer } = task
      const result = writer.let(value)
      // A converter may turn blank text into a missing value, which the closure knows how to take.
      if (mayBlankOut)
        writer.block(`if(typeof ${value}==="string"&&!${value}.trim())`, () =>
          writer.add(`${result}=${closurePlan(site).write(value, task)};`),
        )
      writer.block(`${mayBlankOut ? 'else ' : ''}if(${value}!==${exception})`, () =>
        writer.add(`${result}=${inner.write(value, task)};`),
      )
      return result
    },
  }
}

/** The shape of the map at a site, under any checks that its other keys have put around it. */
type ShapedSite = Site & { shape: ShapePlan }

export const validatePlanner = (): Planner => ({
  ordinary: validateOperation,

  value: (site, spec) => (hasPaths(spec) ? closurePlan(site) : planDefault(spec)),

  node: (site, spec, keys) => ((site as ShapedSite).shape = planShape(site, spec, keys)),

  inliners: new Map<Command, Inliner>([
    ...checkInliners(planCheck),
    [
      $CHILD,
      {
        list: (site, list) => planItems(planOf(site, list[1], 1)),
        key: (site, spec, inner) => (((site as ShapedSite).shape.rest = planOf(site, spec, '`$CHILD`')), inner),
      },
    ],
    [
      $OPEN,
      {
        key: (site, mode, inner) => {
          if (mode)
            (site as ShapedSite).shape.rest ??= {
              pure: true,
              write: (value) => (mode === 'strip' ? 'undefined' : value),
            }
          return inner
        },
      },
    ],
    [$ONE, { list: planOne }],
    [$OPTIONAL, { list: (site, list) => planExcept(site, list, 'undefined') }],
    [$NULLABLE, { list: (site, list) => planExcept(site, list, 'null') }],
    [$DOC, { list: (site, list) => planOf(site, list[2], 2) }],
    [$PIPE, { list: planPipe }],
  ]),
})
