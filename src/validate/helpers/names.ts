import { checkDepth } from '../../core/errors.js'
import { splitPath } from '../../core/path.js'
import { readKeys } from '../../core/values/access.js'
import type { PlainMap } from '../../core/values/guards.js'
import { layoutOfList, mapInnerSpecs } from './inner-specs.js'

/** Gives what a reference names, with the names that hold there. */
export type Resolve = (name: string) => { spec: unknown; resolve: Resolve } | undefined

/** Outside any definitions, a reference is a path in the whole spec. */
export const resolveIn = (root: unknown): Resolve => {
  const resolve: Resolve = (name) => {
    const spec = readKeys(root, splitPath(name))
    return spec === undefined ? undefined : { spec, resolve }
  }
  return resolve
}

/** The definitions that a spec starts with, if it does. */
export const definitionsIn = (spec: unknown): PlainMap | undefined =>
  layoutOfList(spec)?.parameters![0] === 'definitions' ? (spec as PlainMap[])[1] : undefined

export const isOwnRoot = (spec: unknown): spec is unknown[] => layoutOfList(spec)?.role === 'root'

/** The names that hold inside a spec. */
export const resolveInside = (spec: unknown, outer: Resolve): Resolve => {
  if (isOwnRoot(spec)) return resolveIn(spec[1])
  const definitions = definitionsIn(spec)
  const resolve: Resolve = (name) =>
    Object.hasOwn(definitions!, name) ? { spec: definitions![name], resolve } : outer(name)
  return definitions ? resolve : outer
}

export const referenceIn = (spec: unknown): string | undefined =>
  layoutOfList(spec)?.role === 'reference' ? (spec as string[])[1] : undefined

/** A spec in which the references to `from` that it does not define itself name `to`. */
export const renameReferences = (spec: unknown, from: string, to: string, depth = 1): unknown => {
  if (referenceIn(spec) === from) return [(spec as unknown[])[0], to]
  if (isOwnRoot(spec) || Object.hasOwn(definitionsIn(spec) ?? {}, from)) return spec
  return mapInnerSpecs(spec, (inner) => renameReferences(inner, from, to, checkDepth(depth) + 1))
}

/** Every name that a spec defines or refers to. */
export const namesIn = (spec: unknown, names = new Set<string>(), depth = 1): Set<string> => {
  if (isOwnRoot(spec)) return names
  for (const name of [referenceIn(spec) ?? [], Object.keys(definitionsIn(spec) ?? {})].flat()) names.add(name)
  mapInnerSpecs(spec, (inner) => namesIn(inner, names, checkDepth(depth) + 1))
  return names
}
