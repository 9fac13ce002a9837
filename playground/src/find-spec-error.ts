import type { Outline } from './source.js'

interface Match {
  value: Outline
  whole: boolean
  /** How much of the dotted path leads to the value. */
  length: number
}

/** Keys may hold dots, so a dotted path can be read in several ways. */
const matchPath = (value: Outline, path: string, length: number): Match[] => [
  { value, whole: false, length },
  ...[...value.children].flatMap(([key, child]): Match[] => {
    if (path === key) return [{ value: child, whole: true, length: length + key.length }]
    return path.startsWith(`${key}.`) ? matchPath(child, path.slice(key.length + 1), length + key.length + 1) : []
  }),
]

/** The value that a `SpecError` names at the end of its message, or the nearest one around it. */
export const findSpecError = (text: string, root: Outline, message: string): Outline => {
  const command = /`(\$\w+)`/.exec(message)?.[1] ?? ''
  const holdsCommand = ({ value }: Match): number => Number(text.slice(value.from, value.to).includes(command))
  // Both the problem and a key may hold " at ", so each one is tried as the start of the path.
  const matches = [...message.matchAll(/ at(?= )/g)].flatMap(({ index }) =>
    matchPath(root, message.slice(index + ' at '.length), 0),
  )
  matches.sort(
    (left, right) =>
      Number(right.whole) - Number(left.whole) ||
      right.length - left.length ||
      holdsCommand(right) - holdsCommand(left),
  )
  return matches[0]?.value ?? root
}
