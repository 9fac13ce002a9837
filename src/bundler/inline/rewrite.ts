import type { AnyNode, CallExpression } from 'acorn'
import MagicString from 'magic-string'
import type { OperationName } from '../../core/protocol.js'
import { isContainer } from '../../core/values/guards.js'
import { withTable } from '../../describe/spelling.js'
import { Imports } from '../../generate/imports.js'
import { commandsNamedBy, writeCall, type KnownCall } from '../../generate/inline.js'
import { originOf, Unwritable } from '../../generate/module-linker.js'
import { inspectSpec } from '../../tools/lint/lint.js'
import type { Bundler, PluginOptions } from '../options.js'
import type { Rewritten } from '../script-file.js'
import { Evaluator, trailIn, type CallArguments, type Trail } from './evaluator.js'
import { FACTORIES, type FactoryKind } from './library.js'
import { findAccesses } from './pieces.js'
import { importFollower, parseSource, type Source } from './sources.js'
import { isUnknown } from './stand-in.js'
import { locationOf, nodeAtPath, textOf, withoutCasts } from './syntax.js'
import { isOnlyCalled, isOwnFunction } from './usage.js'

/** The globals that generated code uses, which a module might have names of its own for. */
const NEEDED_GLOBALS = ['Object', 'Array', 'Number', 'String', 'Set', 'Date', 'RegExp', 'Symbol', 'isNaN']

const isWithin = (node: AnyNode, outer: Pick<AnyNode, 'start' | 'end'>): boolean =>
  node.start >= outer.start && node.end <= outer.end

/** The changes to one module. The text that stays keeps its place, and new functions go to the end. */
class Rewrite {
  private readonly text: MagicString
  private readonly imports: Imports
  private readonly evaluator: Evaluator
  private readonly functions: string[] = []
  private readonly removed: { start: number; end: number }[] = []
  private readonly prefix: string

  constructor(
    private readonly source: Source,
    private readonly bundler: Bundler,
    private readonly options: PluginOptions,
  ) {
    let prefix = '_structlet'
    while (source.code.includes(prefix)) prefix += '_'
    this.prefix = prefix
    this.text = new MagicString(source.code)
    this.imports = new Imports(`${prefix}Import`)
    this.evaluator = new Evaluator(importFollower(source, bundler))
  }

  async run(): Promise<Rewritten | null> {
    const { source, text } = this
    for (const node of source.parents.keys()) {
      if (node.type !== 'CallExpression' || !isOwnFunction(node.callee, source)) continue
      const factory = FACTORIES.get(await this.evaluator.valueOf(node.callee, trailIn(source)))
      if (factory) await this.visitCall(node, factory)
    }
    for (const { node } of source.bindings.topLevel.values())
      if (node.type === 'VariableDeclarator' && node.init) await this.markIfSpec(node.init)
    if (!text.hasChanged()) return null
    // A type checker that sees this text is not to judge it.
    const added = [this.imports.source, ...this.functions].join('').replaceAll('\n', '')
    text.append(`\n// @ts-ignore\n${added}\n`)
    const { version, sources, names, mappings } = text.generateMap({ source: source.file, hires: 'boundary' })
    return { code: text.toString(), map: { version, sources, sourcesContent: [source.code], names, mappings } }
  }

  private async visitCall(call: CallExpression, factory: FactoryKind): Promise<void> {
    const trail = trailIn(this.source)
    const given = await this.evaluator.argumentsOf(call, factory, trail)
    const { compiled, gaps } = given
    if (compiled && given.options?.warn !== false) this.warnAbout(call, factory.op, given)
    if (this.removed.some((range) => isWithin(call, range))) return
    let reason = gaps[0]?.reason ?? 'this function has no built form'
    try {
      if (compiled)
        return this.replace(
          call,
          { ...given, op: factory.op, compiled, isOnlyCalled: isOnlyCalled(call, this.source) },
          trail,
        )
    } catch (error) {
      if (!(error instanceof Unwritable)) throw error
      reason = error.message
    }
    const added = this.addCommands(call, factory.op, given, trail)
    if (this.options.listSkipped)
      this.bundler.warn(`${locationOf(call, this.source)}: left alone, since ${reason}${added}`)
  }

  private warnAbout(call: CallExpression, op: OperationName, { spec, table, options }: CallArguments): void {
    const seen = new Set<string>()
    inspectSpec(
      spec,
      { op, commands: table, meta: options?.meta, groups: options?.groups },
      ({ path, message }, isNested) => {
        const warning = `${locationOf(nodeAtPath(call.arguments[0], path), this.source)}: at ${path.join('.') || '<root>'}: ${message}`
        if (!isNested && seen.size < seen.add(warning).size) this.bundler.warn(warning)
      },
    )
  }

  /** Puts a call of a new function in place of the call. Its arguments are the pieces that it needs. */
  private replace(call: CallExpression, known: KnownCall, trail: Trail): void {
    const hidden = NEEDED_GLOBALS.find((name) => this.source.bindings.topLevel.has(name))
    if (hidden) throw new Unwritable(`the module has its own ${hidden}`)
    const accesses = findAccesses(trail.pieces)
    const used = new Set<AnyNode>()
    const parameterOf = (node: AnyNode): string => `own${node.start}`
    const body = writeCall(known, {
      importOf: this.imports.nameOf,
      sourceOf: (value) => {
        const access = accesses.get(value)
        if (access) used.add(access.node)
        return access && parameterOf(access.node) + access.path
      },
    })

    const kept = [...used].sort((left, right) => left.start - right.start)
    const name = `${this.prefix}${this.functions.length}`
    this.functions.push(`function ${name}(${kept.map(parameterOf)}){${body}}`)
    for (let index = 0; index <= kept.length; index++) {
      const range = { start: kept[index - 1]?.end ?? call.start, end: kept[index]?.start ?? call.end }
      const before = index ? ')' : `/*#__PURE__*/${name}(`
      this.text.update(range.start, range.end, before + (index === kept.length ? ')' : index ? ',(' : '('))
      this.removed.push(range)
    }
  }

  /** A built function knows its commands only by name, so a call that stays must know them if one may stand in its spec. */
  private addCommands(
    call: CallExpression,
    op: OperationName,
    { spec, table, gaps }: CallArguments,
    { functions }: Trail,
  ): string {
    // A built matcher needs none.
    if (op === 'select') return ''
    const isStored =
      table.length > 0 && isUnknown(spec) && !/^(Object|Array)Expression$/.test(withoutCasts(call.arguments[0]).type)
    const needsAll = !isStored && gaps.some(({ maybeSpec }) => maybeSpec)
    if (!needsAll && !functions.size) return ''
    const named = new Set([...withTable(spec, [])[1].filter(originOf), ...[...functions].flatMap(commandsNamedBy)])
    const commands = needsAll
      ? this.imports.nameOf(`${op}Commands`, 'structlet')
      : `[${[...named].map((command) => this.imports.nameOf(command.name, originOf(command)!))}]`
    this.text.prependRight(call.callee.start, `${this.imports.nameOf('withCommands', 'structlet/runtime')}(`)
    this.text.appendLeft(call.callee.end, `,${commands})`)
    return needsAll ? '. It gets every command, in case a built function stands there' : ''
  }

  /** Tells the bundler that it may drop a spec which only built code used. It would keep a spread or a call. */
  private async markIfSpec(init: AnyNode): Promise<void> {
    const node = withoutCasts(init)
    const isHelper = node.type === 'CallExpression' && isOwnFunction(node.callee, this.source)
    if (
      !isHelper &&
      !(/^(Object|Array)Expression$/.test(node.type) && /\$[A-Z]|\.\.\./.test(textOf(node, this.source)))
    )
      return
    const trail = trailIn(this.source)
    const value = await this.evaluator.valueOf(node, trail)
    if (!isContainer(value) || trail.pieces.some((piece) => isUnknown(piece.value) && piece.node.type !== 'Identifier'))
      return
    this.text.appendLeft(node.start, '/*#__PURE__*/(()=>(').prependRight(node.end, '))()')
  }
}

/** Replaces the calls in a module whose specs can be worked out. */
export const rewriteModule = async (
  code: string,
  file: string,
  bundler: Bundler,
  options: PluginOptions,
): Promise<Rewritten | null> => {
  let source
  try {
    source = parseSource(code, file)
  } catch (error) {
    // The bundler may know this syntax, and has the better message if it does not.
    if (options.listSkipped) bundler.warn(`${file}: left alone, since it cannot be parsed: ${(error as Error).message}`)
    return null
  }
  return new Rewrite(source, bundler, options).run()
}
