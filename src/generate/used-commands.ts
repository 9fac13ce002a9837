import { compile } from '../core/compile.js'
import type { Command, Forms, Site } from '../core/protocol.js'

/** The commands of a site's table that it takes to compile its spec. Only compiling can tell text from a command. */
export const usedCommands = (site: Site): Command[] => {
  const used = new Set<Command>()
  const watched = (command: Command): Command => {
    const watch = (form: Forms['value']): Forms['value'] => form && ((...args) => (used.add(command), form(...args)))
    return {
      name: command.name,
      value: watch(command.value),
      list: watch(command.list as Forms['value']),
      key: watch(command.key as Forms['value']),
    }
  }
  compile({ ...site, table: site.table.map(watched) }, site.spec)
  return [...used]
}
