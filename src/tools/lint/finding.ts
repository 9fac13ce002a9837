import type { Command, Key, Site } from '../../core/protocol.js'
import type { FullDescription } from '../../describe/built-in.js'

/** A place in a spec that is probably not what was meant. */
export interface Finding {
  /** Keys from the root of the spec. */
  path: Key[]
  /** What happens there, and how to mend it. */
  message: string
}

/** One use of a command, as the rules see it. */
export interface Use {
  site: Site
  command: Command
  description?: FullDescription
  /** Its arguments. As a key it has one. */
  args: unknown[]
  /** The place of an argument. */
  placeOf(index: number): Key[]
}
