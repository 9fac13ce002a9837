import { checkDepth, tooDeep } from '../../core/errors.js'
import { isMap, isObject, type PlainMap } from '../../core/values/guards.js'

/** `JSON.stringify`, with a BigInt as its digits, and a `LimitError` for a cycle or too much depth. */
export const toJson = (value: unknown, indent: number, adjustMap?: (map: PlainMap) => PlainMap): string | undefined => {
  const depths = new Map<unknown, number>()
  const open: unknown[] = []
  return JSON.stringify(
    value,
    function (this: unknown, _key, item) {
      if (!isObject(item)) return typeof item === 'bigint' ? `${item}` : item
      open.length = depths.get(this) ?? 0
      if (open.includes(item)) tooDeep()
      const written = adjustMap && isMap(item) ? adjustMap(item) : item
      depths.set(written, checkDepth(open.push(item)))
      return written
    },
    indent,
  )
}
