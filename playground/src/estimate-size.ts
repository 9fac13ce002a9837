import type { SizeModel } from './catalog.js'

/** The gzipped bytes of some exports of the library. A module that several of them share counts once. */
export const estimateSize = (model: SizeModel, names: string[]): number => {
  const union = new Map<number, number>()
  for (const [module, bytes] of names.flatMap((name) => model.exports[name]))
    union.set(module, Math.max(bytes, union.get(module) ?? 0))
  const minified = [...union.values()].reduce((total, bytes) => total + bytes, 0)
  return model.scale * minified ** model.exponent
}
