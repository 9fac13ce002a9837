import { inspect } from 'node:util'

/** A command or a path, in its backticks: `$.STRING`, `ref('.id')`. */
export const $ = new Proxy({}, { get: (_target, name) => `\`$${name}\`` })

export const ref = (path) => `\`${path}\``

export const deepFreeze = (value) => {
  if (typeof value === 'object' && value !== null && !Object.isFrozen(value))
    Object.values(Object.freeze(value)).forEach(deepFreeze)
  return value
}

export const nest = (depth, wrap, leaf) => Array.from({ length: depth }).reduce((inner) => wrap(inner), leaf)

/** Each issue of a result as `path:code`. */
export const faults = ({ issues = [] }) => issues.map(({ path, code }) => `${path.join('.')}:${code}`)

/** What a call returns or throws. */
export const outcome = (call) => {
  try {
    return { value: call() }
  } catch (error) {
    return { error }
  }
}

/** Any spec or data as one line, for the message of a failed test. */
export const show = (value) =>
  inspect(value, { depth: Infinity, breakLength: Infinity, compact: true }).replaceAll('`', '')
