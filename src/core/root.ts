import { toJSON } from './compile.js'
import type { Command } from './protocol.js'
import { topOf } from './scope.js'

/** The command `$ROOT`. It lies here since any path from the root may need it. */
export const rootKeeper: Command<'$ROOT'> = {
  name: '$ROOT',
  toJSON,
  list: (site, list) => {
    const ownRoot = { spec: list[1], path: [...site.path, 1] }
    const step = site.compile(
      { ...site, ownRoot, definitions: undefined, names: undefined, onRootPath: undefined },
      list[1],
      1,
    )
    return (
      list.length === 2 &&
      ((node, scope) => {
        const top = { ...topOf(scope), node, issues: scope.issues, dot: undefined }
        return step(node, { ...scope, top, dot: top })
      })
    )
  },
}
