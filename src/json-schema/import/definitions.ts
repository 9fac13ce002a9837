import { failSpec } from '../../core/errors.js'
import { isMap, type PlainMap } from '../../core/values/guards.js'
import type { Located } from './documents.js'
import type { Piece } from './piece.js'

/** A schema that a `$ref` names. */
export interface Named {
  name: string
  located: Located
  piece?: Piece
  /** The definitions that it refers to, and those of them that see the very same value. */
  uses: Set<Named>
  usesInPlace: Set<Named>
}

/** The definitions that lie on a cycle or lead to one: those left after peeling off the ones that lead nowhere. */
const unending = (all: Named[], edges: 'uses' | 'usesInPlace'): Set<Named> => {
  const left = new Set(all)
  const users = new Map(all.map((named): [Named, Named[]] => [named, []]))
  const counts = new Map(all.map((named) => [named, named[edges].size]))
  for (const named of all) for (const used of named[edges]) users.get(used)!.push(named)
  const ends = all.filter((named) => !named[edges].size)
  for (const end of ends) {
    left.delete(end)
    for (const user of users.get(end)!) if (!counts.set(user, counts.get(user)! - 1).get(user)) ends.push(user)
  }
  return left
}

/** Names the targets of `$ref`, for `$DEFS`. */
export class NamedSchemas {
  /** Iterating this also reaches those that are added on the way. */
  readonly all = new Map<unknown, Named>()
  private readonly names = new Set<string>()

  get(located: Located): Named {
    if (!this.all.has(located.schema)) {
      const stem = `${located.path.at(-1) ?? 'root'}`
      let name = stem
      for (let suffix = this.names.size; this.names.has(name); suffix++) name = `${stem}${suffix}`
      this.names.add(name)
      this.all.set(located.schema, { name, located, uses: new Set(), usesInPlace: new Set() })
    }
    return this.all.get(located.schema)!
  }

  /** The map for `$DEFS`. It refuses a loop of references that would never reach any data. */
  finish(): PlainMap {
    const all = [...this.all.values()]
    const [looping] = unending(all, 'usesInPlace')
    if (looping) failSpec(looping.located, 'Break the loop of $ref that consumes no data')
    // A recursive `$REF` to a bare map lets null through.
    const recursive = unending(all, 'uses')
    return Object.fromEntries(
      all.map((named) => [
        named.name,
        recursive.has(named) && isMap(named.piece!.spec) ? ['`$REQUIRED`', named.piece!.spec] : named.piece!.spec,
      ]),
    )
  }
}
