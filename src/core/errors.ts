import type { Issue, Site } from './protocol.js'
import { clip } from './values/excerpt.js'

/** A spec that cannot work. The message names the mend and the place in the spec. */
export class SpecError extends Error {
  override name = 'SpecError'
}

/** Data that is too deep, too large or cyclic. */
export class LimitError extends Error {
  override name = 'LimitError'
}

const withOrigin = ({ message, path, inputPath }: Issue): string =>
  inputPath?.length && `${inputPath}` !== `${path}`
    ? `${message} (from ${clip(inputPath.join('.'))} in the input)`
    : message

/** Data that a transform cannot work on. */
export class TransformError extends Error {
  override name = 'TransformError'
  declare issues: Issue[]
  constructor(issues: Issue[]) {
    super(issues.map(withOrigin).join(' | '))
    this.issues = issues
  }
}

/** Invalid data, from `validate` and the helpers that throw in its way. */
export class ValidationError extends Error {
  override name = 'ValidationError'
  declare issues: Issue[]
  constructor(issues: Issue[]) {
    super(issues.map((issue) => issue.message).join(' | '))
    this.issues = issues
  }
}

/** Throws a `SpecError` that names the place. `problem` should say how to mend it. */
export const failSpec = (site: Pick<Site, 'path'>, problem: string): never => {
  throw new SpecError(`${problem} at ${site.path.join('.') || '<root>'}`)
}

export const tooDeep = (): never => {
  throw new LimitError('Nested past 1000 levels, or cyclic')
}

export const checkDepth = (depth: number): number => (depth > 1000 ? tooDeep() : depth)
