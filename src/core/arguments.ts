import type { Key, Site, Step } from './protocol.js'

/** Whether a command list has from `min` to `max` items after its head. */
export const hasArguments = (list: unknown[], min: number, max = min): boolean =>
  list.length > min && list.length <= max + 1

/** Compiles the items of a command list, from index `start` on. */
export const compileFrom = (site: Site, list: unknown[], start: number): Step[] =>
  [...list].slice(start).map((spec, index) => site.compile(site, spec, start + index))

/** Compiles the optional spec at `index` of a command list. */
export const compileInner = (site: Site, list: unknown[], index: number): Step | undefined =>
  index < list.length ? site.compile(site, list[index], index) : undefined

/** The site of the alternatives of a choice, which lie under the given keys. */
export const choosing = (site: Site, alternatives: Key[][]): Site => ({
  ...site,
  choices: [...(site.choices ?? []), alternatives.map((keys) => [...site.path, ...keys])],
})
