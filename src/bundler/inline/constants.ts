import type { AnyNode } from 'acorn'
import type { Nestable } from '../../core/protocol.js'
import { read } from '../../core/values/access.js'
import type { Binding } from './bindings.js'
import { findExport, type FollowImport, type Imported, type Source } from './sources.js'
import { locationOf, nameOfKey, textOf } from './syntax.js'
import { findChange, isReadOnlyText } from './usage.js'

/** The value of a constant or an export. */
export interface Constant {
  value: unknown
  /** The compiled functions that went into it. */
  functions?: Set<Nestable>
  /** It is `as const`, or frozen. */
  isReadOnly?: boolean
  /** A place where the application may change it, so that `value` cannot be trusted. */
  changedAt?: string
}

/** A module that is imported whole. */
export class Namespace {
  constructor(readonly imported: Imported) {}
}

/** Follows names to their values, through imports and exports. */
export class Constants {
  /** One that is being worked out has no value yet, which ends any cycle. */
  private readonly known = new Map<object, Constant | undefined>()

  constructor(
    private readonly follow: FollowImport,
    private readonly evaluate: (node: AnyNode, source: Source) => Promise<Constant>,
  ) {}

  valueOf(binding: Binding, source: Source): Promise<Constant | undefined> {
    return this.once(binding, async () => {
      const constant = await this.declaredValueOf(binding, source)
      const change = constant && findChange(binding, source, constant)
      return change ? { ...constant, changedAt: locationOf(change, source) } : constant
    })
  }

  async exportOf(imported: Imported, name: string, seen = new Set<Imported>()): Promise<Constant | undefined> {
    if (name === '*') return imported && { value: new Namespace(imported) }
    if (!imported || seen.size === seen.add(imported).size) return
    if ('exports' in imported)
      return Object.hasOwn(imported.exports, name)
        ? { value: read(imported.exports, name), isReadOnly: true }
        : undefined
    const { source } = imported
    const origin = findExport(source, name)
    if ('binding' in origin) return this.valueOf(origin.binding, source)
    if ('expression' in origin) return this.once(origin.expression, () => this.valueOfText(origin.expression, source))
    for (const specifier of origin.from) {
      const constant = await this.exportOf(await this.follow(specifier, source), origin.name, seen)
      if (constant) return constant
    }
  }

  private async declaredValueOf({ node }: Binding, source: Source): Promise<Constant | undefined> {
    const parent = source.parents.get(node)!
    if (parent.type === 'ImportDeclaration') {
      const name =
        node.type === 'ImportSpecifier'
          ? nameOfKey(node.imported)
          : node.type === 'ImportDefaultSpecifier'
            ? 'default'
            : '*'
      return this.exportOf(await this.follow(`${parent.source.value}`, source), name)
    }
    if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') return this.evaluate(node, source)
    const isConstant = parent.type === 'VariableDeclaration' && parent.kind === 'const'
    return isConstant && node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.init
      ? this.valueOfText(node.init, source)
      : undefined
  }

  private async valueOfText(node: AnyNode, source: Source): Promise<Constant> {
    return { ...(await this.evaluate(node, source)), isReadOnly: isReadOnlyText(textOf(node, source)) }
  }

  private async once(owner: object, find: () => Promise<Constant | undefined>): Promise<Constant | undefined> {
    if (!this.known.has(owner)) this.known.set(owner, undefined).set(owner, await find())
    return this.known.get(owner)
  }
}
