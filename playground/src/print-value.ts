import { keyedIn, nameIn } from '../../src/describe/spelling.js'
import { isAnyCommand, isCommand } from '../../src/core/compile.js'
import { isContainer } from '../../src/core/values/guards.js'

const quote = (text: string): string =>
  `'${JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (part) => ({ '\\"': '"', "'": "\\'" })[part] ?? part)}'`

/** Only the computed form makes `__proto__` an ordinary key. */
const keyOf = (key: string): string =>
  key === '__proto__' ? `[${quote(key)}]` : /^[A-Za-z_]\w*$/.test(key) ? key : quote(key)

const printScalar = (value: unknown): string => {
  if (typeof value === 'string') return quote(value)
  if (value instanceof Date) return `new Date(${isNaN(+value) ? NaN : quote(value.toISOString())})`
  return typeof value === 'bigint' ? `${value}n` : String(value)
}

/** A value as a person would write it in JavaScript, with its commands as values. `room` is the width of a line. */
export const printValue = (value: unknown, room: number): string => {
  if (isAnyCommand(value) && !isCommand(value)) return nameIn(value)!.slice(1, -1)
  if (!isContainer(value)) return printScalar(value)
  if (!Object.keys(value).length) return Array.isArray(value) ? '[]' : '{}'
  const keyed = keyedIn(value).map(nameIn)
  const isList = Array.isArray(value)
  const parts = Object.entries(value).map(([key, item]) => {
    const printed = printValue(item, room - 2)
    if (keyed.includes(key)) return `...keyed(${key.slice(1, -1)}, ${printed})`
    return isList ? printed : `${keyOf(key)}: ${printed}`
  })
  if (keyed.length === 1 && parts.length === 1) return parts[0].slice('...'.length)
  const line = isList ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`
  // A command list keeps its short arguments on the line of its head.
  const hangs =
    isList && isAnyCommand(value[0]) && parts.at(-1)!.includes('\n') && !parts.slice(0, -1).join().includes('\n')
  if (hangs || (line.length <= room && !line.includes('\n'))) return line
  const lines = parts.map((part) => `  ${part.replaceAll('\n', '\n  ')},\n`).join('')
  return isList ? `[\n${lines}]` : `{\n${lines}}`
}
