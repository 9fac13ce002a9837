import type { Facts, Issue, Key, Position, Scope } from './protocol.js'
import { createIssue } from './report.js'
import { positionOf } from './scope.js'

/** An issue of a trial. It has no path and no message until somebody asks, which is mostly never. */
class Draft implements Issue {
  declare code: string
  declare source: [value: unknown, at: Position, facts: Facts]

  constructor(value: unknown, at: Position, facts: Facts) {
    this.code = facts.code ?? 'type'
    this.source = [value, at, facts]
  }

  // These serve a plugin that reads `scope.issues` itself.
  get path(): Key[] {
    return worded(this).path
  }
  get expected(): string | undefined {
    return worded(this).expected
  }
  get message(): string {
    return worded(this).message
  }
  set message(value: string) {
    Object.defineProperty(this, 'message', { value, enumerable: true, writable: true })
  }
}

/** A draft, a copy of one with some fields changed, or an issue that is already worded. */
export type MaybeDraft = Issue & Partial<Pick<Draft, 'source'>>

export const createDraft = (value: unknown, scope: Scope, facts: Facts): Issue =>
  new Draft(value, positionOf(scope), facts)

export const worded = ({ source, ...fields }: MaybeDraft): Issue =>
  source ? Object.assign(createIssue(...source), fields) : fields

export const depthOfIssue = (issue: MaybeDraft): number => issue.source?.[1].depth ?? issue.path.length
