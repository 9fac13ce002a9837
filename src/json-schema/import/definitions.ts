import { failSpec } from '../../core/errors.js'
import { mapUnder } from '../../core/scope.js'
import { isMap, type PlainMap } from '../../core/values/guards.js'
import type { Located } from './located.js'
import type { Piece } from './piece.js'

/** What the schemas around one change about its import. A definition is imported once for each mode that it is used in. */
export interface Mode {
  /** Defaults are filled in. They never are in a schema that is only asked for its verdict. */
  fills: boolean
  /** Any value but a map is refused elsewhere. */
  isMap: boolean
  /** Properties that a schema beside this one lets be missing, by the direction of the data. */
  excused: string[]
  /** It is the base of the schema that its discriminator has picked, and so picks no more. */
  isBase: boolean
}

/** A schema that a `$ref` names. */
export interface Named {
  name: string
  located: Located
  mode: Mode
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

/** Dynamic anchors can multiply the variants of a schema without bound. */
const MAX_VARIANTS = 1000

const variantOf = ({ base, dynamic }: Located, { fills, isMap, excused, isBase }: Mode): string =>
  JSON.stringify([base, [...dynamic].map(([name, at]) => [name, at.base]).sort(), fills, isMap, excused, isBase])

/** Names the targets of `$ref`, for `$DEFS`. */
export class NamedSchemas {
  /** Iterating this also reaches those that are added on the way. */
  readonly all: Named[] = []
  private readonly bySchema = new Map<unknown, unknown>()
  private readonly names = new Set<string>()

  find(located: Located, mode: Mode): Named | undefined {
    return mapUnder<Named>(this.bySchema, located.schema).get(variantOf(located, mode))
  }

  add(located: Located, mode: Mode): Named {
    const variants = mapUnder<Named>(this.bySchema, located.schema)
    if (variants.size >= MAX_VARIANTS) failSpec(located, 'Too many dynamic scopes reach this schema')
    const { path } = located
    const stem = path.slice(typeof path.at(-1) === 'number' ? -2 : -1).join('') || 'root'
    let name = stem
    for (let suffix = this.names.size; this.names.has(name); suffix++) name = `${stem}${suffix}`
    const named: Named = { name, located, mode, uses: new Set(), usesInPlace: new Set() }
    this.names.add(name)
    this.all.push(named)
    variants.set(variantOf(located, mode), named)
    return named
  }

  /** The map for `$DEFS`. It refuses a loop of references that would never reach any data. */
  finish(): PlainMap {
    const { all } = this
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
