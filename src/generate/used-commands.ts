import { compile } from '../core/compile.js'
import type { Command, RootSite } from '../core/protocol.js'

/** The commands that it takes to compile the spec of a site. Only compiling can tell text from a command. */
export const usedCommands = (site: RootSite): Command[] => {
  const used = new Set<Command>()
  compile({ ...site, adapt: (command) => (used.add(command), command) }, site.spec)
  return [...used]
}
