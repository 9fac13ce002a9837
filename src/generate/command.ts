import { commandOf, compile } from '../core/compile.js'
import type { Compiled, Site, Step } from '../core/protocol.js'
import { isBuiltIn, type FullDescription } from '../describe/built-in.js'
import { inTurn, planChecks } from '../describe/code/checks.js'
import { quote } from '../describe/code/literal.js'
import type { Check, Plan, Planning } from '../describe/code/plan.js'
import { stepPlan, stepSource } from '../describe/code/steps.js'
import { endsWithInnerSpec, type Role } from '../describe/layout.js'
import { describeAny } from '../tools/lint/tables.js'
import { isLaidOver } from '../transform/layering.js'
import { coercionOf } from '../validate/coercing-site.js'
import { planConverting, planTrimmed } from '../validate/coercion-code.js'
import { planLinked, type CommandUse } from './link.js'
import { plansIn, record, type Asked, type Recorder, type Recording } from './record.js'

/** The test and the facts of a check, taken from the ordinary command, so that there is one set of messages. */
export const dissectCheck = (
  site: Site,
  compileIt: (site: Site) => unknown,
): Pick<Check, 'factsFor'> & { test: Step } => {
  let parts!: ReturnType<typeof dissectCheck>
  compileIt({ ...site, compile, commandOf, check: (test, factsFor) => (parts = { test, factsFor }).test })
  return parts
}

const runForm = ({ command, form, list }: CommandUse, site: Site, inner?: Compiled): Compiled =>
  form === 'value'
    ? command.value!(site)
    : form === 'list'
      ? command.list!(site, list)
      : command.key!(site, list[1], inner)

/** A check that can be written as a condition. */
const planCondition = (use: CommandUse, description: FullDescription): Plan | undefined => {
  const { site, list, form } = use
  const condition = description.condition?.(description.isVariadic ? list.slice(1) : list[1], site)
  if (!condition) return
  if (site.op === 'select') return { pure: true, write: (value, { writer }) => condition(value, writer) }
  const { test, factsFor } = dissectCheck(site, (ordinary) => runForm(use, ordinary))
  const plan = planChecks(
    [{ condition, factsFor, marks: description.marks }],
    !test(undefined, { node: undefined, issues: [] }),
  )
  const isFormat = form === 'value' && description.takes === 'string' && !description.isType
  return isFormat && site.coerce ? planTrimmed(plan) : plan
}

/** A check or a converter works on the result of its inner spec, or of the rest of its map, so that is planned apart. */
const splitOff = (
  use: CommandUse,
  description: FullDescription,
  asked: Asked[],
): [Plan | undefined, CommandUse, Asked[]] => {
  const { list, before } = use
  if (description.readsInput || (description.role !== 'check' && description.role !== 'converter'))
    return [undefined, use, asked]
  const last = asked.find((each) => 'plan' in each && each.keys.length === 1 && each.keys[0] === list.length - 1)
  if (use.form !== 'list' || !last || !endsWithInnerSpec(description, list))
    return [before, before ? { ...use, before: undefined } : use, asked]
  return [plansIn([last])[0], { ...use, list: list.slice(0, -1) }, asked.filter((each) => each !== last)]
}

/** What `$COERCE` or `$MERGE` around a command adds to it. */
const adapted = ({ site, command, form, list }: CommandUse, plan: Plan): Plan => {
  if (site.op === 'validate' && site.coerce)
    return planConverting(site, plan, coercionOf(command, form === 'list' ? list : []), list.slice(1))
  if (site.op !== 'transform' || !site.merging || form === 'key' || isLaidOver(command.name, site)) return plan
  return stepPlan(site, false, (writer) =>
    writer.constant(`${writer.helper('markWholes')}(${quote(command.name)},${stepSource(plan, writer)})`),
  )
}

/** The roles of the commands that hand a value to one spec, once. */
const SINGLE_ROLES: Role[] = ['tagged', 'items', 'wrapper', 'context', 'root', 'reference', 'check', 'converter']

/** Runs a command's own form to find what it is made of. It gives nothing for a plugin that may use the engine in its own way. */
const examine = (
  use: CommandUse,
  planning: Planning & Recorder,
): (Recording & { holdsReference: boolean }) | undefined => {
  const { site, command, form, before } = use
  const description = describeAny(command)
  if (!isBuiltIn(description) && command['~forms']?.[form] !== command[form]) return
  const { references } = planning
  const recording = record(site, planning, (inner) => runForm(use, site, inner), before)
  const helpers = recording.asked.flatMap((each) => ('command' in each ? [describeAny(each.command)] : []))
  if (!helpers.every(isBuiltIn)) return
  const holdsReference = planning.references > references
  if ([description, ...helpers].some((each) => each?.readsSiblings) && site.op !== 'transform') planning.siblingReads++
  if (description?.role === 'reference') planning.references++
  if (holdsReference && description && !SINGLE_ROLES.includes(description.role)) planning.repeatsReferences = true
  return { asked: recording.asked, passedOn: recording.passedOn, holdsReference }
}

/** The plan for the keys that a map does not name, if a key command lets any in. */
export const planRest = (use: CommandUse, planning: Planning & Recorder): Plan | undefined => {
  const { asked, holdsReference } = examine(use, planning)!
  const description = describeAny(use.command)!
  const linked = planLinked(use, description, asked)
  return description.code!.rest!({ ...use, inner: plansIn(asked), linked, holdsReference, planning })
}

export const planCommand = (whole: CommandUse, planning: Planning & Recorder): Plan | undefined => {
  const examined = examine(whole, planning)
  if (!examined) return
  if (examined.passedOn) return whole.form === 'key' ? examined.passedOn : adapted(whole, examined.passedOn)
  const description = describeAny(whole.command)!
  const [first, use, asked] = splitOff(whole, description, examined.asked)
  const { site, form, list } = use
  const linked = planLinked(use, description, asked)
  const request = { site, list, inner: plansIn(asked), linked, holdsReference: examined.holdsReference, planning }
  const { code } = description
  const written = site.op === 'select' && code?.test ? code.test(request) : form !== 'key' && code?.[form]?.(request)
  return adapted(whole, inTurn(site, first, written || planCondition(use, description) || linked))
}
