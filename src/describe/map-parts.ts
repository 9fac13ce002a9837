import { findCommand, isCommand } from '../core/compile.js'
import type { Command, Table } from '../core/protocol.js'
import { isMap } from '../core/values/guards.js'
import type { Describe } from './built-in.js'
import { partAt, type Part } from './part.js'

/** A map of a validate spec, taken apart by what its keys are for. */
export interface MapParts {
  names: string[]
  /** The tags that it takes as fields, though it does not name them. */
  tags: string[]
  /** The spec for the keys that it does not name. */
  rest?: Part
  /** Whether, and how, it lets those keys in without one. */
  open?: unknown
  /** Its other commands, each with its argument. */
  checks: [Command, Part][]
  /** False for a map of checks alone, which says nothing about the type. */
  isContainer: boolean
}

export const readMap = (part: Part, table: Table, describe: Describe): MapParts => {
  const keys = Object.keys(part.spec as object)
  const map: MapParts = { names: keys.filter((key) => !isCommand(key)), tags: [], checks: [], isContainer: false }
  for (const key of keys.filter(isCommand)) {
    const command = findCommand({ table, path: part.path }, key)
    const role = describe(command)?.role
    if (role === 'items') map.rest = partAt(part, key)
    else if (role === 'open') map.open = partAt(part, key).spec
    else map.checks.push([command, partAt(part, key)])
  }
  map.isContainer = !keys.length || map.names.length > 0 || !!(map.rest || map.open)
  if (keys.length && map.isContainer && isMap(part.spec))
    map.tags = part.tags?.filter((tag) => !map.names.includes(tag)) ?? []
  return map
}
