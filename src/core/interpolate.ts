import { isCommand } from './compile.js'
import { compilePath } from './path.js'
import type { Site, Step } from './protocol.js'
import { toText } from './values/to-text.js'

/** Compiles text in which references stand between backticks. One that is the whole text keeps its type. */
export const compileText = (site: Site, text: string): Step => {
  const parts = splitText(text)
  const steps = parts.map((part, index): Step =>
    index % 2 ? (isCommand(part) ? site.compile(site, part) : compilePath(site, part.slice(1, -1))) : () => part,
  )
  if (parts[1] === text) return steps[1]
  return (value, scope) => {
    let output = parts[0]
    for (let index = 1; index < parts.length; index += 2)
      output += toText(steps[index](value, scope)) + parts[index + 1]
    return output
  }
}

/** Whether a string of a validate spec is no literal, and has to be looked up. */
export const hasPaths = (spec: unknown): spec is string => typeof spec === 'string' && /`.*`/.test(spec)

/** Splits text at its references: the odd parts are references, with their backticks. */
export const splitText = (text: string): string[] => text.split(/(^``$|`[^`]+`)/)

/** The path that is the whole of a text, if it is one. */
export const wholePathIn = (spec: unknown): string | undefined =>
  typeof spec === 'string' && !isCommand(spec) && splitText(spec)[1] === spec ? spec.slice(1, -1) : undefined
