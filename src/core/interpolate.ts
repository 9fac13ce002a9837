import { compile, isCommand } from './compile.js'
import { compilePath } from './path.js'
import type { Site, Step } from './protocol.js'
import { toText } from './values/to-text.js'

/** Compiles text in which references stand between backticks. One that is the whole text keeps its type. */
export const compileText = (site: Site, text: string): Step => {
  const parts = splitText(text)
  const steps = parts.map((part, index): Step =>
    index % 2 ? (isCommand(part) ? compile(site, part) : compilePath(site, part.slice(1, -1))) : () => part,
  )
  return parts[1] === text
    ? steps[1]
    : (value, scope) => steps.reduce((output, step) => output + toText(step(value, scope)), '')
}

/** Splits text at its references: the odd parts are references, with their backticks. */
export const splitText = (text: string): string[] => text.split(/(^``$|`[^`]+`)/)
