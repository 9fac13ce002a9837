import { isCommand } from '../core/compile.js'
import type { TypeName } from '../core/description.js'
import { hasPaths } from '../core/interpolate.js'
import type { Command, Key, Table } from '../core/protocol.js'
import { read } from '../core/values/access.js'
import { isContainer, isList, isMap, isObject, type PlainMap } from '../core/values/guards.js'
import { kindOf } from '../core/values/kind-of.js'
import { toList } from '../data/values/to-list.js'
import type { Constraint, Describe, FullDescription } from '../describe/built-in.js'
import { endsWithInnerSpec } from '../describe/layout.js'
import { readMap } from '../describe/map-parts.js'
import { bodyOf, commandAt, partAt, partsFrom, rootPart, targetOf, type Part } from '../describe/part.js'
import { branchAt } from '../flow/branches.js'
import { $PATH } from '../flow/commands/path.js'
import { jsonSchemaDescriptions } from '../json-schema/descriptions.js'
import { keysReadIn } from './read-keys.js'

/** A check, with the `history` of the value that it sees. */
export type Rule = [name: string, argument: unknown, history: unknown[]]

/** What a part of a spec asks of its value. */
export interface Outline {
  part: Part
  /** The kinds of value that pass, null apart. None means any. */
  types: string[]
  /** Its checks, by command name. */
  rules: Rule[]
  /** The specs that may have changed the value so far, as a default or a converter does. */
  history: unknown[]
  /** The wrappers that decide on a missing value or null, each with the number of checks before it. */
  presence: unknown[]
  /** A probe cannot tell its verdict, which depends on other fields or on a user's function. */
  needsContext?: boolean
  /** Its checks may not be seen at all, as inside a `$CATCH`, so only the same spec is sure to do the same. */
  isOpaque?: boolean
  /** What changes a value or hides a fault, in order. Any difference in these may change any verdict. */
  conversions: Constraint[]
  doc?: PlainMap
  /** Its fields, or the items of a tuple. */
  children: Map<Key, Outline>
  /** The other keys or items: their outline, or whether they are free. */
  others: Outline | boolean
  /** Free keys are left out of the output. */
  strips?: boolean
  alternatives: Outline[]
}

/** The name of the conversion that holds the definitions which a rule refers to. It is no constraint of a field. */
export const DEFINITIONS = 'definitions'

const emptyOutline = (part: Part): Outline => ({
  part,
  types: [],
  rules: [],
  history: [],
  presence: [],
  conversions: [],
  children: new Map(),
  others: true,
  alternatives: [],
})

/** A literal fixes the type as the check of that type would. */
const typeOfLiteral = (literal: unknown): TypeName => {
  const kind = kindOf(literal)
  return ({ decimal: 'number', object: 'instance', undefined: 'null' }[kind] ?? kind) as TypeName
}

const holdsFunction = (value: unknown): boolean =>
  isContainer(value) ? Object.values(value).some(holdsFunction) : typeof value === 'function'

const addRule = (outline: Outline, [name, argument]: Constraint, history = outline.history): void => {
  outline.rules.push([name, argument, [...history]])
  outline.needsContext ||= holdsFunction(argument) || keysReadIn([`\`${name}\``, argument]).size > 0
}

/** Whether the output may differ from a value that is neither missing nor null. */
const alters = (outline: Outline): boolean => outline.history.length > 0

/** The same for any value. A container fills in for a missing one. */
const mayFillIn = (outline: Outline): boolean =>
  alters(outline) || outline.types.some((type) => type === 'map' || type === 'list')

/** Adds one check or converter to an outline. */
const addStep = (
  outline: Outline,
  name: string,
  argument: unknown,
  description?: FullDescription,
  input?: unknown[],
): void => {
  const { role, takes, gives = [], isType, asConstraint } = description ?? {}
  if (role === 'converter') {
    outline.conversions.push([name, { argument, afterRules: outline.rules.length, afterTypes: outline.types }])
    outline.history.push([name, argument])
    outline.types = toList(gives) as string[]
    return
  }
  if (takes && !outline.types.length) outline.types = [takes]
  const general = asConstraint?.(argument)
  // A rule on a map's keys looks at the input, and a count does not care what became of a list's items.
  const history =
    role === 'rule'
      ? input
      : description?.argumentIs === 'bounds'
        ? outline.history.filter((each) => !read(each, 'isItems'))
        : undefined
  if (general) addRule(outline, general)
  if (isType ? takes && outline.types.join() !== takes : !general) addRule(outline, [name, argument], history)
}

/** Outlines a spec. A reference to a definition that is being outlined is a rule, and is not followed. */
export const outlineOf = (root: unknown, table: Table, describe: Describe): Outline => {
  const open = new Set<string>()
  /** Outlines in which a wrapper that is not transparent has ended. */
  const closed = new Set<Outline>()

  const start = (part: Part): Outline => fill(emptyOutline(part), part)

  const isReference = (spec: unknown): boolean =>
    isCommand(spec) &&
    table.some((command) => `\`${command.name}\`` === spec && describe(command)?.role === 'reference')
  const holdsReference = (spec: unknown): boolean =>
    isContainer(spec) ? Object.values(spec).some(holdsReference) : isReference(spec)

  /** A rule that is kept as it was written. If it names definitions, those are part of it. */
  const addWhole = (outline: Outline, part: Part, name: string, argument: unknown, isOpenReference?: boolean): void => {
    addRule(outline, [name, argument])
    outline.history.push(isOpenReference ? [part.defs.map(({ spec }) => spec), root] : part.spec)
    if (holdsReference(argument))
      outline.conversions.push([DEFINITIONS, part.defs.length ? part.defs.map(({ spec }) => spec) : root])
  }

  /** After its children or its alternatives are outlined: they may change the value. */
  const noteInner = (outline: Outline, part: Part): void => {
    const inner = [...outline.children.values(), ...outline.alternatives, outline.others].filter((each) =>
      isObject(each),
    )
    outline.needsContext ||= outline.alternatives.some((each) => each.needsContext)
    if (outline.strips || (inner as Outline[]).some(mayFillIn))
      outline.history.push({
        spec: part.spec,
        defs: part.defs.map(({ spec }) => spec),
        isItems: isObject(outline.others) && isList(part.spec),
      })
  }

  const addCheck = (outline: Outline, part: Part, command: Command, argument: unknown, input?: unknown[]): void => {
    const description = describe(command)
    if (description?.parameters?.[0] === 'spec') addWhole(outline, part, command.name, argument)
    else addStep(outline, command.name, argument, description, input)
  }

  const fillReference = (outline: Outline, part: Part, name: string): void => {
    const target = targetOf(part, root)
    const id = target.path.join('\0')
    if (open.has(id)) return addWhole(outline, part, name, partAt(part, 1).spec, true)
    open.add(id)
    fill(outline, target)
    open.delete(id)
  }

  const fillWrapper = (outline: Outline, part: Part, name: string, description: FullDescription): void => {
    const list = part.spec as unknown[]
    const first = description.parameters?.[0]
    if (first === 'notes') outline.doc = { ...(list[1] as PlainMap), ...outline.doc }
    if (!description.isTransparent) outline.conversions.push([name, first === 'value' ? list[1] : true])
    if (description.role === 'wrapper' && first !== 'notes')
      outline.presence.push([list.slice(0, -1), outline.rules.length])
    if (first === 'fallback') outline.history.push(list.slice(0, 2))
    const before = outline.rules.length + outline.types.length + outline.alternatives.length
    fill(outline, first === 'definitions' || description.role === 'root' ? bodyOf(part) : partAt(part, list.length - 1))
    if (description.isTransparent) return
    outline.history.push(list.slice(0, -1))
    // What stands before or after such a wrapper could not be told from what is inside it.
    outline.isOpaque ||= before > 0 || first === 'fallback'
    closed.add(outline)
  }

  const outlineBranches = (part: Part, name: string): Outline[] => {
    const [, field, branches] = part.spec as [string, string, PlainMap]
    return Object.keys(branches).map((tag) => {
      const branch = start(branchAt(part, tag))
      addRule(branch, [name, [field, tag]], [])
      return branch
    })
  }

  const fillList = (outline: Outline, part: Part, command: Command, args: unknown[]): void => {
    const { name } = command
    const description = describe(command) ?? { role: 'other' }
    const { role, parameters = [] } = description
    const last = partAt(part, args.length)
    const hasInner = endsWithInnerSpec(description, part.spec as unknown[])
    const isBlank = !outline.types.length && !outline.alternatives.length
    const takesItems = outline.others === true && !outline.children.size && (isBlank || outline.types.join() === 'list')

    const isChecklist = description.holdsChecks && !partsFrom(part, 1).map(start).some(mayFillIn)

    if (role === 'reference') fillReference(outline, part, name)
    else if (role === 'pipe' || isChecklist) partsFrom(part, 1).forEach((step) => fill(outline, step))
    else if ((role === 'wrapper' || role === 'context' || role === 'root') && hasInner)
      fillWrapper(outline, part, name, description)
    else if (role === 'items' && takesItems)
      noteInner(Object.assign(outline, { types: ['list'], others: start(last) }), part)
    else if (role === 'union' && isBlank)
      noteInner(Object.assign(outline, { alternatives: partsFrom(part, 1).map(start) }), part)
    else if (role === 'tagged' && isBlank)
      noteInner(Object.assign(outline, { alternatives: outlineBranches(part, name) }), part)
    else if (description.isVariadic) {
      if (isBlank) outline.types = [...new Set(args.filter((value) => value !== null || args.length === 1).map(kindOf))]
      addRule(outline, [name, args])
    } else if ((role === 'check' || role === 'converter' || role === 'rule') && parameters[0] !== 'spec') {
      const input = [...outline.history]
      if (hasInner) fill(outline, last)
      outline.isOpaque ||= closed.has(outline)
      const own = hasInner ? args.slice(0, -1) : args
      addStep(outline, name, own.length > 1 ? own : own[0], description, input)
    } else addWhole(outline, part, name, args.length > 1 ? args : args[0])
  }

  const fillContainer = (outline: Outline, part: Part): void => {
    const type = kindOf(part.spec)
    const map = readMap(part, table, describe)
    const input = [...outline.history]
    if (map.isContainer) {
      if (outline.children.size || outline.others !== true || outline.types.some((each) => each !== type))
        return addWhole(outline, part, type, part.spec)
      outline.types = [type]
      for (const tag of map.tags) outline.children.set(tag, emptyOutline(partAt(part, tag)))
      for (const name of map.names) outline.children.set(type === 'list' ? +name : name, start(partAt(part, name)))
      outline.others = map.rest ? start(map.rest) : !!map.open || !map.names.length
      outline.strips = !map.rest && map.open === 'strip'
      noteInner(outline, part)
    }
    for (const [command, argument] of map.checks) addCheck(outline, part, command, argument.spec, input)
  }

  const fill = (outline: Outline, part: Part): Outline => {
    const { spec } = part
    const [command, args] = commandAt(part, table) ?? []
    outline.isOpaque ||= closed.has(outline)
    if (command && args) fillList(outline, part, command, args)
    else if (command) addCheck(outline, part, command, true)
    else if (isList(spec) || isMap(spec)) fillContainer(outline, part)
    else if (hasPaths(spec)) addWhole(outline, part, $PATH.name, spec)
    else {
      const takes = typeOfLiteral(spec)
      const check = table.findLast(
        (each) => describe(each)?.takes === takes && describe(each)!.isType && !describe(each)!.asConstraint,
      )
      addStep(outline, check?.name ?? takes, true, { role: 'check', takes, isType: true })
      outline.history.push(spec)
    }
    return outline
  }

  return start(rootPart(root))
}

/** What the argument of a constraint is. Only built-ins say so, and constraints go by their names. */
export const argumentKindOf = (name: string): FullDescription['argumentIs'] =>
  jsonSchemaDescriptions.find(({ command }) => command.name === name)?.argumentIs
