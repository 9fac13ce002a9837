import { isMap } from '../../core/values/guards.js'

export type Bounds = Partial<Record<'min' | 'max' | 'gt' | 'lt', number>>

/** A map of at least one of the given bounds and nothing else, that some value can satisfy. */
export const isBounds = (
  argument: unknown,
  names: string[],
  isBound: (bound: unknown) => boolean,
): argument is Bounds => {
  const given = isMap(argument) ? Object.entries(argument).filter(([, bound]) => bound !== undefined) : []
  const { min, gt, max, lt } = (argument ?? {}) as Bounds
  return (
    given.length > 0 &&
    given.every(([name, bound]) => names.includes(name) && isBound(bound)) &&
    !((min ?? gt)! > (max ?? lt)!)
  )
}
