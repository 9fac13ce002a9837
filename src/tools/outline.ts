import { isCommand } from '../core/compile.js'
import { hasPaths } from '../core/interpolate.js'
import type { Key, Table } from '../core/protocol.js'
import { isList, isMap, type PlainMap } from '../core/values/guards.js'
import { kindOf } from '../core/values/kind-of.js'
import { toList } from '../data/values/to-list.js'
import { BOUND_OF_COMPARISON, isConverter, schemaOfConversion } from '../json-schema/export/checks.js'
import { bodyOf, commandAt, partAt, partsFrom, rootPart, targetOf, type Part } from '../json-schema/probe.js'
import { withTagField } from '../validate/branches.js'
import { firstSpecIndex } from '../validate/helpers/inner-specs.js'
import { canonical } from './fingerprint.js'

/** What a part of a spec asks of its value. */
export interface Outline {
  part: Part
  /** The kinds of value that pass, null apart. None means any. */
  types: string[]
  /** Its checks, by command name. */
  rules: [name: string, argument: unknown][]
  /** What changes a value or hides a fault, in order. Any difference in these may change any verdict. */
  conversions: [name: string, argument: unknown][]
  doc?: PlainMap
  /** Its fields, or the items of a tuple. */
  children: Map<Key, Outline>
  /** The other keys or items: their outline, or whether they are free. */
  others: Outline | boolean
  alternatives: Outline[]
}

const TYPES: Record<string, string> = {
  $TEXT: 'string',
  $STRING: 'string',
  $LIKE: 'string',
  $MULTIPLE: 'number',
  $UNIQUE: 'list',
}

const IS_TYPE = /^\$(TEXT|NUMBER|INTEGER|DECIMAL|BOOLEAN|NULL|NIL|MAP|LIST|FUNCTION|INSTANCE|DATE|BIGINT)$/

const IS_FORMAT = /^\$(EMAIL|MAILBOX|URL|UUID|IPV[46]|CIDR|HEX|HEXCOLOR|CARD|PHONE|ISO[A-Z]+|ALPHA|ALNUM)$/

/** Adds one check or converter to an outline. */
const addStep = (outline: Outline, name: string, argument: unknown): void => {
  if (name === '$ANY') return
  if (isConverter(name)) {
    outline.conversions.push([name, { argument, afterRules: outline.rules.length, afterTypes: outline.types }])
    const type = schemaOfConversion(name)?.type ?? (name.endsWith('DATE') ? 'date' : [])
    outline.types = (toList(type) as string[]).map((each) => (each === 'array' ? 'list' : each))
    return
  }
  const type =
    TYPES[name] ??
    (IS_FORMAT.test(name) ? 'string' : IS_TYPE.test(name) && name.slice(1).toLowerCase().replace('nil', 'null'))
  const isFirstType = type && !outline.types.length
  if (isFirstType) outline.types = [type]
  if (name === '$STRING') outline.rules.push(['$LEN', { min: 1 }])
  if (name in BOUND_OF_COMPARISON && !isMap(argument))
    outline.rules.push(['$RANGE', { [BOUND_OF_COMPARISON[name]]: argument }])
  else if (!(IS_TYPE.test(name) || name === '$STRING') || (!isFirstType && outline.types.join() !== type))
    outline.rules.push([name, argument])
}

/** Outlines a spec. A `$REF` to a definition that is being outlined is a rule, and is not followed. */
export const outlineOf = (root: unknown, table: Table): Outline => {
  const open = new Set<string>()

  const start = (part: Part): Outline =>
    fill({ part, types: [], rules: [], conversions: [], children: new Map(), others: true, alternatives: [] }, part)

  /** A rule that is kept as it was written. If it names definitions, those are part of it. */
  const addWhole = (outline: Outline, part: Part, name: string, argument: unknown): void => {
    outline.rules.push([name, argument])
    if (canonical(argument).includes('`$REF`'))
      outline.conversions.push(['$REF', part.defs.length ? part.defs.map(({ spec }) => spec) : root])
  }

  const fillList = (outline: Outline, part: Part, name: string, args: unknown[]): void => {
    const last = partAt(part, args.length)
    const isBlank = !outline.types.length && !outline.alternatives.length
    if (name === '$DEFS') fill(outline, bodyOf(part))
    else if (name === '$REF') {
      const target = targetOf(part, root)
      const id = target.path.join('\0')
      if (open.has(id)) return void outline.rules.push([name, args[0]])
      open.add(id)
      fill(outline, target)
      open.delete(id)
    } else if (name === '$PIPE') partsFrom(part, 1).forEach((step) => fill(outline, step))
    else if (/^\$(OPTIONAL|NULLABLE|REQUIRED|DEFAULT|MESSAGE|DOC|OMIT|ONLY|CATCH|COERCE)$/.test(name)) {
      if (name === '$DOC') outline.doc = { ...(args[0] as PlainMap), ...outline.doc }
      if (/ONLY|CATCH|COERCE|OMIT/.test(name)) outline.conversions.push([name, name === '$ONLY' ? args[0] : true])
      fill(outline, last)
    } else if (
      name === '$CHILD' &&
      outline.others === true &&
      !outline.children.size &&
      (isBlank || outline.types.join() === 'list')
    ) {
      Object.assign(outline, { types: ['list'], others: start(last) })
    } else if (name === '$ONE' && isBlank) outline.alternatives = partsFrom(part, 1).map(start)
    else if (name === '$CASE' && isBlank) {
      const [field, branches] = args as [string, PlainMap]
      outline.alternatives = Object.keys(branches).map((tag) => {
        const branch = start({ ...partAt(part, 2, tag), spec: withTagField(branches[tag], field, '`$ANY`') })
        branch.rules.push([name, [field, tag]])
        return branch
      })
    } else if (name === '$EXACT') {
      if (isBlank) outline.types = [...new Set(args.filter((value) => value !== null || args.length === 1).map(kindOf))]
      outline.rules.push([name, args])
    } else {
      const innerIndex = /^\$(ALL|NOF|IF|ONE|CHILD)$/.test(name) ? 0 : firstSpecIndex(part.spec as unknown[])
      if (innerIndex < 2 || innerIndex === Infinity || name === '$KEYS')
        return addWhole(outline, part, name, args.length > 1 ? args : args[0])
      if (args.length >= innerIndex) fill(outline, last)
      addStep(outline, name, innerIndex > 2 ? args.slice(0, 2) : args[0])
    }
  }

  const fillContainer = (outline: Outline, part: Part, spec: PlainMap): void => {
    const type = kindOf(spec)
    const keys = Object.keys(spec)
    const names = keys.filter((key) => !isCommand(key))
    if (names.length || !keys.length || '`$CHILD`' in spec || spec['`$OPEN`']) {
      if (outline.children.size || outline.others !== true || outline.types.some((each) => each !== type))
        return addWhole(outline, part, type, spec)
      outline.types = [type]
      for (const name of names) outline.children.set(isList(spec) ? +name : name, start(partAt(part, name)))
      outline.others = '`$CHILD`' in spec ? start(partAt(part, '`$CHILD`')) : !!spec['`$OPEN`'] || !names.length
    }
    for (const key of keys.filter(isCommand)) {
      if (key === '`$KEYS`') addWhole(outline, part, '$KEYS', spec[key])
      else if (!/^`\$(CHILD|OPEN)`$/.test(key)) addStep(outline, key.slice(1, -1), spec[key])
    }
  }

  const fill = (outline: Outline, part: Part): Outline => {
    const { spec } = part
    const [command, args] = commandAt(part, table) ?? []
    if (command && args) fillList(outline, part, command.name, args)
    else if (command) addStep(outline, command.name, true)
    else if (isList(spec) || isMap(spec)) fillContainer(outline, part, spec as PlainMap)
    else if (hasPaths(spec)) outline.rules.push(['$PATH', spec])
    else
      addStep(
        outline,
        { string: '$TEXT', decimal: '$NUMBER', object: '$INSTANCE', undefined: '$NIL' }[kindOf(spec)] ??
          `$${kindOf(spec).toUpperCase()}`,
        true,
      )
    return outline
  }

  return start(rootPart(root))
}
