import { toJSON } from '../../core/compile.js'
import type { Command, Compiled, Site } from '../../core/protocol.js'
import { isPlain, isStringList, type PlainMap } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'

/** By its tag, since a frame or a test's DOM has classes of its own. */
const isFile = (value: unknown): value is Blob =>
  /^\[object (?:File|Blob)\]$/.test(Object.prototype.toString.call(value))

const hasType = ({ type }: Blob, patterns: string[]): boolean => {
  const actual = type.split(';')[0].trim().toLowerCase()
  return patterns.some(
    (pattern) => pattern === '*/*' || [actual, actual.replace(/\/.*/, '/*')].includes(pattern.toLowerCase()),
  )
}

const compileFile = (site: Site, { maxSize = Infinity, types, ...unknown }: PlainMap): Compiled => {
  const hasTypes = isStringList(types) && types.every((type) => type.includes('/'))
  if (
    typeof maxSize !== 'number' ||
    !(maxSize >= 0) ||
    (types !== undefined && !hasTypes) ||
    Object.keys(unknown).length
  )
    return
  return site.check(
    (value) => isFile(value) && value.size <= maxSize && (!hasTypes || hasType(value, types)),
    (value) =>
      !isFile(value)
        ? { code: '$FILE', expected: 'a file' }
        : value.size > maxSize
          ? { code: '$FILE', expected: `a file of at most ${maxSize} bytes`, argument: maxSize }
          : { code: '$FILE', expected: `a file of type ${(types as string[]).join(' or ')}`, argument: types },
  )
}

/**
 * `[$FILE, {maxSize, types}]`: a File or a Blob, and alone any of them. `maxSize` is in bytes, and `types` may hold `image/*`. The type is what the sender claims.
 *
 * @example validate(new Blob(['hi'], { type: 'text/plain' }), [$FILE, { maxSize: 1000, types: ['text/*'] }]).size // => 2
 */
export const $FILE: Command<'$FILE'> = {
  name: '$FILE',
  toJSON,
  value: (site) => compileFile(site, {}),
  list: (site, list) => list.length === 2 && isPlain(list[1]) && compileFile(site, list[1]),
}

export const fileDescription: BuiltIn = {
  command: $FILE,
  usage: '[$FILE, {maxSize, types}]',
  role: 'check',
  parameters: ['value'],
}
