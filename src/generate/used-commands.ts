import { compile } from '../core/compile.js'
import type { Command, Site } from '../core/protocol.js'

/** The commands of a site's table that it takes to compile its spec. Only compiling can tell text from a command. */
export const usedCommands = (site: Site): Command[] => {
  const used = new Set<Command>()
  const watched = (command: Command): Command => {
    const members = Object.entries(command).map(([name, member]) => [
      name,
      typeof member === 'function' ? (...args: unknown[]) => (used.add(command), member.apply(command, args)) : member,
    ])
    return Object.fromEntries(members)
  }
  compile({ ...site, table: site.table.map(watched) }, site.spec)
  return [...used]
}
