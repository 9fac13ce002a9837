import type { SizeModel } from './catalog.js'

/** The gzipped bytes of an operation with some commands. A module that several of them share counts once. */
export const estimateSize = (model: SizeModel, commands: string[]): number => {
  const union = new Map<string, number>()
  for (const modules of [model.base, ...commands.map((name) => model.commands[name])]) {
    for (const [path, bytes] of Object.entries(modules)) union.set(path, Math.max(bytes, union.get(path) ?? 0))
  }
  const minified = [...union.values()].reduce((total, bytes) => total + bytes, 0)
  return model.scale * minified ** model.exponent
}
