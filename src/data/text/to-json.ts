import { checkDepth, tooDeep } from '../../core/errors.js'
import { isMap, isObject, type PlainMap } from '../../core/values/guards.js'

/** `JSON.stringify`, with a BigInt as its digits, which throws for a cycle or too much depth. */
const writeJson = (value: unknown, indent: number, adjustMap?: (map: PlainMap) => PlainMap): string | undefined => {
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

/** JSON text for a log, where an error would hide what was being logged. What cannot be written gives struct's `marker`. */
export const toJson = (
  value: unknown,
  marker: string,
  indent: number,
  adjustMap?: (map: PlainMap) => PlainMap,
): string | undefined => {
  try {
    return writeJson(value, indent, adjustMap)
  } catch {
    return marker
  }
}
