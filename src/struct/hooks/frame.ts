import type { Scope } from '../../core/protocol.js'
import { read, write, type Node } from '../../core/values/access.js'
import { isList } from '../../core/values/guards.js'

/** A position in the output, as struct's hooks see it. */
export interface Frame {
  parent: Node
  key: string
  scope: Scope
  prior?: Frame
  /** The data at the position of `parent`, when that is not the node of `scope`. */
  dparent?: unknown
}

export const slotOf = ({ parent, key }: Frame): unknown => read(parent, key)

/** In a list, a removed value leaves a gap until the list is finished, so that the later indexes hold. */
export const setSlot = ({ parent, key }: Frame, value: unknown): undefined => {
  if (value === undefined && !isList(parent)) delete parent[key]
  else if (value !== read(parent, key)) write(parent, key, value)
}

export const framesTo = (frame?: Frame): Frame[] => {
  const frames = []
  for (; frame; frame = frame.prior) frames.push(frame)
  return frames.reverse()
}
