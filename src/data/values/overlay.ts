import { checkDepth } from '../../core/errors.js'
import { read, write } from '../../core/values/access.js'
import { isContainer, isList } from '../../core/values/guards.js'

/** As `merge` does it, but into a new map or list, since either side may be part of the input. */
export const overlay = (under: unknown, over: unknown, depth = 1): unknown => {
  if (!isContainer(under) || !isContainer(over) || isList(under) !== isList(over))
    return over === undefined ? under : over
  checkDepth(depth)
  const merged = isList(under) ? [...under] : { ...under }
  for (const key of Object.keys(over)) write(merged, key, overlay(read(under, key), over[key], depth + 1))
  return merged
}
