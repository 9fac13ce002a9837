import { isCommand } from '../core/compile.js'
import type { Command, Forms, Key, Site } from '../core/protocol.js'
import { read, readKeys, write } from '../core/values/access.js'
import { isList, isObject, type PlainMap } from '../core/values/guards.js'
import { isBuiltIn, type FullDescription } from '../describe/built-in.js'
import type { Plan } from '../describe/code/plan.js'
import { stepPlan, stepSource } from '../describe/code/steps.js'
import type { Writer } from '../describe/code/writer.js'
import { defined } from '../describe/schema.js'
import { spellOut } from '../describe/spelling.js'
import type { Asked } from './record.js'

// A linked command runs its own step, on inner steps that are generated. So each rule is written once, and no engine is needed.

/** One use of a command. `list` holds its arguments from index 1 on, and `before` is the rest of the map whose key it is. */
export interface CommandUse {
  site: Site
  command: Command
  form: keyof Forms
  list: unknown[]
  before?: Plan
}

const withBlank = (holder: unknown, [key, ...keys]: Key[]): unknown => {
  if (key === undefined) return 0
  const copy = isList(holder) ? [...holder] : { ...(holder as object) }
  write(copy, key, withBlank(read(holder, key), keys))
  return copy
}

/** The arguments without the specs that have become steps. */
const withoutSpecs = (list: unknown[], asked: Asked[]): unknown[] =>
  asked.reduce((rest, each) => {
    if (!('plan' in each) || !each.keys.length) return rest
    const keys = isCommand(each.keys[0]) ? [1, ...each.keys.slice(1)] : each.keys
    return readKeys(rest, keys) === each.spec ? (withBlank(rest, keys) as unknown[]) : rest
  }, list)

/** Source text for a site with what commands read of it. `more` is the source of further fields. */
export const siteSource = (site: Site, asked: Asked[], writer: Writer, more: string[] = []): string => {
  const { op, path, coerce, item, throws, groups, meta } = site
  const fields = Object.entries(defined({ op, path, coerce, item, throws, groups }))
    .map(([name, value]) => `${name}:${writer.literal(value)}`)
    .concat(meta ? `meta:${writer.shared(meta)}` : [], more)
  if (site.names) fields.push(`names:${writer.literal(site.names)}`, `compileNamed:${writer.helper('compileNamed')}`)
  const parts = asked.map((each) => ('plan' in each ? stepSource(each.plan, writer) : writer.shared(each.command)))
  return parts.length ? `${writer.helper('linking')}({${fields}},[${parts}])` : `{${fields}}`
}

/** A transform's key command reads the keys around it, and the arguments of its like. */
const keysAndCommandsOf = (spec: unknown): PlainMap =>
  Object.fromEntries(
    Object.entries(spec as PlainMap).map(([key, value]) => [key, isCommand(key) ? spellOut(value) : 0]),
  )

const furtherFields = ({ site, form }: CommandUse, { role, coerces }: FullDescription, writer: Writer): string[] => [
  ...(role === 'check' ? [`check:${writer.helper(site.op === 'select' ? 'checkMatch' : 'checkValue')}`] : []),
  ...(coerces === 'rows' && site.coerce ? [`rowsOf:${writer.helper('rowsOf')}`] : []),
  ...(form === 'key' && site.op === 'transform'
    ? [`merging:true,spec:${writer.literal(keysAndCommandsOf(site.spec))}`]
    : []),
]

/** Whether a command looks at nothing but its value, and runs no code of a user's. */
const isSelfContained = ({ site, list }: CommandUse, description: FullDescription, asked: Asked[]): boolean =>
  site.op !== 'transform' &&
  isBuiltIn(description) &&
  !(description.omits || description.readsKey || description.readsSiblings || description.followsData) &&
  description.role !== 'root' &&
  description.parameters?.[0] !== 'callback' &&
  typeof list[1] !== 'function' &&
  asked.every((each) => 'plan' in each && each.plan.pure)

const codesOf = ({ name }: Command, description: FullDescription, asked: Asked[]): string[] => {
  if (!isBuiltIn(description) && description.role !== 'check') return ['*']
  const mayRunDeep = description.followsData || asked.some((each) => 'command' in each)
  return [name, ...(description.reports ?? []), ...(mayRunDeep ? ['depth'] : [])]
}

export const planLinked = (use: CommandUse, description: FullDescription, asked: Asked[]): Plan => {
  const { site, command, form, list, before } = use
  const pure = isSelfContained(use, description, asked) && (before?.pure ?? true)
  const plan = stepPlan(site, pure, (writer) => {
    // The query of an `$IF` tells it which fields to look at, and that of a check is part of its issue.
    const kept = description.readsSiblings || description.role === 'check' ? list.slice(1, 2) : []
    const args = [...kept, ...withoutSpecs(list, asked).slice(1 + kept.length)].map((argument) =>
      isObject(argument) ? writer.shared(argument) : writer.literal(argument),
    )
    const given = {
      value: [],
      list: [`[${[0, ...args]}]`],
      key: [args[0], ...(before ? [stepSource(before, writer)] : [])],
    }
    const source = isList(list[1]) ? list[1][0] : list[1]
    const root = description.pathTo === 'source' ? rootField(site, source as string, writer) : []
    const stub = siteSource(site, asked, writer, [...furtherFields(use, description, writer), ...root])
    for (const code of codesOf(command, description, asked)) writer.codes.add(code)
    return writer.constant(`${writer.shared(command)}.${form}(${[stub, ...given[form]]})`)
  })
  const keepsText =
    description.role === 'check' ||
    (isBuiltIn(description) && description.takes === 'string' && description.gives === 'string')
  return { ...plan, dropsBlank: !keepsText && 'maybe' }
}

/** A path with `$REF:` reads the spec itself. */
export const rootField = (site: Site, text: string, writer: Writer): string[] =>
  text.includes('$REF:') ? [`root:${writer.shared(site.root)}`] : []
