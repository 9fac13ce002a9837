import { checkDepth, ValidationError } from '../core/errors.js'
import { read, write, type Node } from '../core/values/access.js'
import { excerpt } from '../core/values/excerpt.js'
import { isList, isPlain, isString } from '../core/values/guards.js'
import { toList } from '../data/values/to-list.js'

/** A number is a list index, and null is the next one. */
type NamePart = string | number | null

/** A name that follows no pattern is one key, as it stands. */
const parseName = (name: string): NamePart[] => {
  const parts: NamePart[] = []
  let length = 0
  for (const [whole, dotted, bracketed] of name.matchAll(/(?:^|(?!^)\.)([^.[\]]+)|(?!^)\[([^[\]]*)\]/gy)) {
    checkDepth(parts.push(dotted ?? (bracketed ? (/^\d{1,15}$/.test(bracketed) ? +bracketed : bracketed) : null)))
    length += whole.length
  }
  return length && length === name.length ? parts : [name]
}

/** The tree of a form's names. */
interface KeyedNames {
  under: Map<string, KeyedNames>
  /** The length that a list here would need. */
  length: number
  /** The numbers here are ids, and no indexes. */
  isMap?: boolean
}

/** Skipped indexes cost memory that the sender did not pay for, so numbers that skip too many make a map. */
const findKeyedNames = (names: NamePart[][]): KeyedNames => {
  const root: KeyedNames = { under: new Map(), length: 0 }
  let gapsLeft = names.length + 1000
  for (const parts of names) {
    let node = root
    for (const part of parts) {
      if (typeof part === 'number' && !node.isMap) {
        const gaps = Math.max(part - node.length, 0)
        node.isMap = gaps > gapsLeft
        if (!node.isMap) gapsLeft -= gaps
        node.length = Math.max(node.length, part + 1)
      }
      if (!node.under.has(`${part}`)) node.under.set(`${part}`, { under: new Map(), length: 0 })
      node = node.under.get(`${part}`)!
    }
  }
  return root
}

/** What a browser sends for a file input with no file chosen. */
const isNoFile = (value: unknown): boolean => read(value, 'size') === 0 && read(value, 'name') === ''

/**
 * Builds nested data from `FormData` or `URLSearchParams`, by names such as `a.b`, `a[0]` and `a[]`. A repeated name gives a list, and numbers that lie far apart a map.
 *
 * @example fromForm(new URLSearchParams('user.name=Ada&tag=a&tag=b')) // => { user: { name: 'Ada' }, tag: ['a', 'b'] }
 */
export const fromForm = (form: Iterable<readonly [string, unknown]>): Record<string, unknown> => {
  const entries = [...form].flatMap(([name, value]) =>
    isNoFile(value) ? [] : [{ name, value, parts: parseName(name) }],
  )
  const keyed = findKeyedNames(entries.map(({ parts }) => parts))
  const root = {}

  for (const { name, value, parts } of entries) {
    let node: Node = root
    let names: KeyedNames | undefined = keyed
    for (const [index, part] of parts.entries()) {
      const key = part ?? (node.length as number)
      while (isList(node) && node.length < (key as number)) node.push(undefined)
      names = names?.under.get(`${part}`)
      const existing = read(node, key)
      const isLast = index === parts.length - 1
      const next = parts[index + 1]
      const wantsMap = isString(next) || (typeof next === 'number' && !!names?.isMap)
      if (existing !== undefined && isPlain(existing) !== wantsMap) {
        const message = `The form field ${excerpt(name)} clashes with an earlier one`
        throw new ValidationError([{ code: 'form', path: parts.slice(0, index + 1).map((each) => each ?? 0), message }])
      }
      const child =
        existing === undefined ? (isLast ? value : wantsMap ? {} : []) : wantsMap ? existing : toList(existing)
      if (isLast && existing !== undefined) (child as unknown[]).push(value)
      write(node, key, child)
      node = child as Node
    }
  }
  return root
}
