import type { AnyNode, CallExpression, Identifier, MemberExpression } from 'acorn'
import { isAnyCommand } from '../../core/compile.js'
import { SpecError } from '../../core/errors.js'
import { keyed } from '../../core/keyed.js'
import { tableAndOptions } from '../../core/prepare.js'
import type { Nestable, Table } from '../../core/protocol.js'
import { read, type Node } from '../../core/values/access.js'
import { excerpt } from '../../core/values/excerpt.js'
import { isContainer, isNumber, isPlain, isString } from '../../core/values/guards.js'
import { isForeignSchema, nestedIn } from '../../describe/spelling.js'
import type { KnownCall } from '../../generate/inline.js'
import { explain } from '../../tools/lint/explain.js'
import { asFinding } from '../../tools/lint/lint.js'
import type { ValidatorOptions } from '../../validate/result.js'
import { Constants, Namespace, type Constant } from './constants.js'
import { FACTORIES, HELPERS, makesPlugin, type FactoryKind } from './library.js'
import { itemsOf, literalValueOf } from './literals.js'
import type { FollowImport, Source } from './sources.js'
import { absenceOf, gapsIn, gapsInSpec, isUnknown, standInFor, type Gap } from './stand-in.js'
import { locationOf, nameOfKey, nodeAtPath, textOf, withoutCasts } from './syntax.js'

/** One evaluation in one module. */
export interface Trail {
  source: Source
  /** The compiled functions that went into it, which may be built ones when the application runs. */
  functions: Set<Nestable>
  /** The expressions that can stay in the code, for the sake of what their values hold. */
  pieces: { node: AnyNode; value: unknown }[]
}

/** The arguments of a call that compiles a spec. */
export interface CallArguments extends Pick<KnownCall, 'spec' | 'table' | 'options'> {
  gaps: Gap[]
  /** Without gaps, what the ordinary call gives. */
  compiled?: Nestable
}

const GLOBALS = { undefined, NaN, Infinity, String, Number, Boolean, BigInt, Date, RegExp, Array, Object }

export const trailIn = (source: Source): Trail => ({ source, functions: new Set(), pieces: [] })

const unknownAt = (node: AnyNode, { source }: Trail, why: string, holdsNoSpec = false): unknown => {
  const text = textOf(node, source)
  const isScalar = /^(TemplateLiteral|(Unary|Binary|Update|New)Expression)$/.test(node.type)
  return standInFor(text, {
    reason: `${excerpt(text.replace(/\s+/g, ' '))} ${why}`,
    holdsNoSpec: holdsNoSpec || isScalar || /(^|\.)\$[A-Z][A-Z\d_]*$/.test(text),
  })
}

const NOT_KNOWN = 'is not known until the application runs'

const taken = (constant: Constant | undefined, node: AnyNode, trail: Trail): unknown => {
  if (!constant) return unknownAt(node, trail, NOT_KNOWN)
  if (constant.changedAt) return unknownAt(node, trail, `may be changed at ${constant.changedAt}`)
  for (const each of constant.functions ?? []) trail.functions.add(each)
  return constant.value
}

/** A `SpecError` with the place in the source of the piece that it names. */
const located = (error: unknown, call: CallExpression, source: Source): unknown => {
  if (!(error instanceof SpecError)) return error
  const node = call.arguments[0] ? nodeAtPath(call.arguments[0], asFinding(error).path) : call
  return Object.assign(error, { id: source.file, message: `${locationOf(node, source)}: ${error.message}` })
}

/** Works out the values of expressions from their text. It runs the library's functions, and none of the application's. */
export class Evaluator {
  private readonly constants: Constants

  constructor(follow: FollowImport) {
    this.constants = new Constants(follow, async (node, source) => {
      const trail = trailIn(source)
      return { value: await this.valueOf(node, trail), functions: trail.functions }
    })
  }

  async valueOf(given: AnyNode, trail: Trail): Promise<unknown> {
    const node = withoutCasts(given)
    const { pieces } = trail
    const count = pieces.length
    /** The expression stands for all that is inside it. */
    const whole = (value: unknown): unknown => {
      pieces.splice(count, Infinity, { node, value })
      return value
    }
    const literal = await literalValueOf(node, (part) => this.valueOf(part, trail))
    if (literal) return isForeignSchema(literal.value) ? whole(literal.value) : literal.value
    if (node.type === 'Identifier') return whole(await this.valueOfName(node, trail))
    if (node.type === 'MemberExpression') return whole(await this.valueOfMember(node, trail))
    if (/^(ArrowFunction|Function|Class)(Expression|Declaration)$/.test(node.type))
      return whole(standInFor(textOf(node, trail.source), {}))
    if (node.type !== 'CallExpression') return whole(unknownAt(node, trail, NOT_KNOWN))
    const callee = await this.valueOf(node.callee, trailIn(trail.source))
    const value = await this.valueOfCall(node, callee, trail)
    return HELPERS.has(callee) && !makesPlugin(callee) && !isUnknown(value) ? value : whole(value)
  }

  async argumentsOf(call: CallExpression, { op, ordinary }: FactoryKind, trail: Trail): Promise<CallArguments> {
    const [spec, second, third] = (await itemsOf(call.arguments, (part) => this.valueOf(part, trail))) ?? [
      unknownAt(call, trail, 'spreads its arguments'),
    ]
    const [table, options] = tableAndOptions(second as Table, third as ValidatorOptions)
    const settings = isPlain(options) ? { ...options, messages: undefined } : options
    const gaps = [...gapsInSpec(spec, op, table.filter(isAnyCommand)), ...gapsIn([table, settings])]
    try {
      return { spec, table, options, gaps, compiled: gaps.length ? undefined : ordinary?.(spec, table, options) }
    } catch (error) {
      throw located(explain(error, op, spec, table), call, trail.source)
    }
  }

  private async valueOfCall(call: CallExpression, callee: unknown, trail: Trail): Promise<unknown> {
    const factory = FACTORIES.get(callee)
    if (factory?.ordinary) {
      const { compiled, gaps } = await this.argumentsOf(call, factory, trail)
      if (compiled) trail.functions.add(compiled)
      return compiled ?? standInFor('', { reason: gaps[0].reason, holdsNoSpec: true })
    }
    const findGaps = HELPERS.get(callee)
    const args = findGaps && (await itemsOf(call.arguments, (part) => this.valueOf(part, trail)))
    if (!args) return unknownAt(call, trail, NOT_KNOWN, makesPlugin(callee))
    const gaps = findGaps(args)
    const holdsNoSpec = makesPlugin(callee) || !(trail.functions.size || gaps.some(({ maybeSpec }) => maybeSpec))
    if (gaps.length) return standInFor('', { reason: gaps[0].reason, holdsNoSpec })
    // A helper keeps these settings in a command of its own, which a spec by name cannot hold.
    if (
      callee !== keyed &&
      [...trail.functions].some(({ '~nested': { settings } }) => settings.meta || settings.groups)
    )
      return unknownAt(call, trail, 'edits a validator that has meta or groups')
    try {
      return (callee as (...args: unknown[]) => unknown)(...args)
    } catch (error) {
      if (error instanceof SpecError) throw located(error, call, trail.source)
      return unknownAt(call, trail, NOT_KNOWN)
    }
  }

  private async valueOfMember(node: MemberExpression, trail: Trail): Promise<unknown> {
    const holder = await this.valueOf(node.object, trail)
    const key = node.computed ? await this.valueOf(node.property, trail) : nameOfKey(node.property)
    if (!isString(key) && !isNumber(key)) return unknownAt(node, trail, NOT_KNOWN)
    if (isUnknown(holder)) return standInFor('', { ...absenceOf(holder), holdsNoSpec: /^\$[A-Z]/.test(`${key}`) })
    if (holder instanceof Namespace) return taken(await this.constants.exportOf(holder.imported, `${key}`), node, trail)
    const isReadable =
      isContainer(holder) || holder === Object || holder === Number || (nestedIn(holder) && key === 'spec')
    return isReadable && Object.hasOwn(holder as object, key)
      ? (holder as Node)[key]
      : unknownAt(node, trail, NOT_KNOWN)
  }

  private async valueOfName(node: Identifier, trail: Trail): Promise<unknown> {
    const binding = trail.source.bindings.of(node)
    if (!binding && Object.hasOwn(GLOBALS, node.name)) return read(GLOBALS, node.name)
    return taken(binding && (await this.constants.valueOf(binding, trail.source)), node, trail)
  }
}
