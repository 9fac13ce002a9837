import { fieldPath, findFieldReader } from '../checks/operand.js'
import { commandOf, isAnyCommand } from '../core/compile.js'
import type { Site } from '../core/protocol.js'
import { isList } from '../core/values/guards.js'
import { isBuiltIn, type Describe } from '../describe/built-in.js'
import { propertyName } from '../describe/code/literal.js'
import { closurePlan, type Plan, type PlanOf } from '../describe/code/plan.js'

/** A field that must equal an earlier one, as a repeated password must. */
export interface SameField {
  other: string
  /** Makes its plan from the variable that holds the other's clean value. */
  planWith(clean: string): Plan
}

/** Finds `[$EQ, { $FIELD: '.other' }, spec?]`, where `other` is one of the fields before it. */
export const sameFieldAt = (
  site: Site,
  earlier: string[],
  planOf: PlanOf,
  describe: Describe,
): SameField | undefined => {
  const { spec } = site
  if (!isList(spec) || !isAnyCommand(spec[0]) || !describe(commandOf(site, spec[0]))?.passesIfSame) return
  const other = earlier.find((key) => /^[^.$]+$/.test(key) && fieldPath(spec[1]) === `.${key}`)
  if (other === undefined || !isBuiltIn(describe(findFieldReader(site, spec[1])))) return
  const inner = spec.length > 2 ? planOf(site, spec[2], 2) : undefined
  if (inner && !inner.pure) return
  const comparison = closurePlan({ ...site, spec: spec.slice(0, 2) }, true)

  const planWith = (clean: string): Plan => ({
    pure: true,
    write: (value, task) => {
      const { writer, place, bail } = task
      const count = inner && !bail && writer.let('issues.length')
      const result = inner?.write(value, { ...task, verdictOnly: false }) ?? value
      // The closure reads the other field from the map that it is shown.
      const shown = { node: `{${propertyName(other)}:${clean}}`, key: place.key, up: place.up }
      const hasPassed = count ? `issues.length===${count}&&issues[${count}-1]?.code!=="limit"&&` : ''
      writer.block(`if(${hasPassed}(${result}!==${clean}||typeof ${result}==="object"))`, () =>
        comparison.write(result, { ...task, place: shown }),
      )
      return result
    },
  })
  return { other, planWith }
}
