import type { Site } from '../core/protocol.js'
import type { Node } from '../core/values/access.js'
import type { Plan, Planning } from '../describe/code/plan.js'
import type { Recorder } from './record.js'

/** What the plain parts of a spec mean as code. It is to a plan what an operation is to a step. */
export interface Planner {
  value(site: Site, spec: unknown, planning: Planning & Recorder): Plan | undefined
  /** `planOthers` plans the keys that a validator's map does not name. A query of commands alone has no plan. */
  node(
    site: Site,
    spec: Node,
    names: string[],
    planning: Planning,
    planOthers: () => Plan | undefined,
  ): Plan | undefined
}
