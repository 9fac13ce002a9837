import { fieldPath } from '../checks/operand.js'
import { isAnyCommand } from '../core/compile.js'
import { depthFacts } from '../core/depth.js'
import type { Site } from '../core/protocol.js'
import { isList } from '../core/values/guards.js'
import { isBuiltIn } from '../describe/built-in.js'
import { checkFactsSource, factsSource, inTurn } from '../describe/code/checks.js'
import { faultSource } from '../describe/code/containers.js'
import type { Plan, Planning } from '../describe/code/plan.js'
import { describeAny } from '../tools/lint/tables.js'
import { dissectCheck } from './command.js'
import { plainCommandOf } from './record.js'

/** A field that must equal an earlier one, as a repeated password must. */
export interface SameField {
  other: string
  /** Makes its plan from the variable that holds the other's clean value. */
  planWith(clean: string): Plan
}

/** Finds `[$EQ, { $FIELD: '.other' }, spec?]`, where `other` is one of the fields before it. */
export const sameFieldAt = (site: Site, earlier: string[], planning: Planning): SameField | undefined => {
  const { spec } = site
  if (!isList(spec) || !isAnyCommand(spec[0]) || !describeAny(plainCommandOf(site, spec[0]))?.passesIfSame) return
  const other = earlier.find((key) => /^[^.$]+$/.test(key) && fieldPath(spec[1]) === `.${key}`)
  if (other === undefined || !isBuiltIn(describeAny(plainCommandOf(site, '`$FIELD`', spec[1] as object)))) return
  // Under `$COERCE`, text is converted to the type of the other field, unless an inner spec does that.
  if (site.coerce && spec.length < 3) return
  const inner = spec.length > 2 ? planning.planOf(site, spec[2], 2) : undefined
  if (inner && !inner.pure) return
  const check = dissectCheck(site, (ordinary) => plainCommandOf(site, spec[0]).key!(ordinary, spec[1]))

  const planWith = (clean: string): Plan =>
    inTurn(site, inner, {
      pure: true,
      write: (value, task) => {
        const { writer } = task
        writer.block(`if(${value}!==${clean})`, () => {
          const isSame = writer.let(`${writer.helper('isSameAs')}(${value},${clean})`)
          const facts = (): string =>
            `${isSame}===false?${checkFactsSource(check, value, writer)}:${factsSource(writer, depthFacts)}`
          writer.add(`if(!${isSame})${faultSource(value, task, facts)}`)
        })
        return value
      },
    })
  return { other, planWith }
}
