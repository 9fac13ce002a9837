import { checkDepth, LimitError, ValidationError } from '../core/errors.js'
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
    checkDepth(parts.push(dotted ?? (bracketed ? (/^\d+$/.test(bracketed) ? +bracketed : bracketed) : null)))
    length += whole.length
  }
  return length && length === name.length ? parts : [name]
}

/** What a browser sends for a file input with no file chosen. */
const isNoFile = (value: unknown): boolean => read(value, 'size') === 0 && read(value, 'name') === ''

/**
 * Builds nested data from `FormData` or `URLSearchParams`, by names such as `a.b`, `a[0]` and `a[]`. A repeated name gives a list.
 *
 * @example fromForm(new URLSearchParams('user.name=Ada&tag=a&tag=b')) // => { user: { name: 'Ada' }, tag: ['a', 'b'] }
 */
export const fromForm = (form: Iterable<readonly [string, unknown]>): Record<string, unknown> => {
  const entries = [...form].filter(([, value]) => !isNoFile(value))
  const root = {}
  // Skipped indexes cost memory that the sender did not pay for.
  let gapsLeft = entries.length + 1000

  for (const [name, value] of entries) {
    const parts = parseName(name)
    let node: Node = root
    for (const [index, part] of parts.entries()) {
      const key = part ?? (node.length as number)
      if (isList(node)) {
        gapsLeft -= Math.max((key as number) - node.length, 0)
        if (gapsLeft < 0) throw new LimitError(`The index in the form field ${excerpt(name)} is too large`)
        while (node.length < (key as number)) node.push(undefined)
      }
      const existing = read(node, key)
      const isLast = index === parts.length - 1
      const wantsMap = !isLast && isString(parts[index + 1])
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
