import { fieldPath, findFieldReader } from '../checks/operand.js'
import { commandOf, isAnyCommand } from '../core/compile.js'
import type { Site } from '../core/protocol.js'
import { isList } from '../core/values/guards.js'
import { isBuiltIn } from '../describe/built-in.js'
import { faultSource } from '../describe/code/containers.js'
import { scopeSource } from '../describe/code/place.js'
import type { Plan, PlanOf } from '../describe/code/plan.js'
import { describeAny } from '../tools/lint/tables.js'
import { checkFactsSource, dissectCheck } from './faults.js'

/** A field that must equal an earlier one, as a repeated password must. */
export interface SameField {
  other: string
  /** Makes its plan from the variable that holds the other's clean value. */
  planWith(clean: string): Plan
}

/** Finds `[$EQ, { $FIELD: '.other' }, spec?]`, where `other` is one of the fields before it. */
export const sameFieldAt = (site: Site, earlier: string[], planOf: PlanOf): SameField | undefined => {
  const { spec } = site
  if (!isList(spec) || !isAnyCommand(spec[0]) || !describeAny(commandOf(site, spec[0]))?.passesIfSame) return
  const other = earlier.find((key) => /^[^.$]+$/.test(key) && fieldPath(spec[1]) === `.${key}`)
  if (other === undefined || !isBuiltIn(describeAny(findFieldReader(site, spec[1])))) return
  const inner = spec.length > 2 ? planOf(site, spec[2], 2) : undefined
  if (inner && !inner.pure) return
  const { factsFor } = dissectCheck(site, (ordinary) => commandOf(site, spec[0]).key!(ordinary, spec[1]))

  const planWith = (clean: string): Plan => ({
    pure: true,
    write: (value, task) => {
      const { writer, place, bail } = task
      const count = inner && !bail && writer.let('issues.length')
      const result = inner?.write(value, { ...task, verdictOnly: false }) ?? value
      const hasPassed = count ? `issues.length===${count}&&issues[${count}-1]?.code!=="limit"&&` : ''
      const verdict = `${writer.helper('isSameAs')}(${result},${clean},${bail ? '{issues:[]}' : scopeSource(place)})`
      const differs = `(${result}!==${clean}||typeof ${result}==="object")&&${verdict}${bail ? '!==true' : '===false'}`
      writer.add(
        `if(${hasPassed}${differs})${faultSource(result, task, () => checkFactsSource(factsFor, result, writer))}`,
      )
      return result
    },
  })
  return { other, planWith }
}
