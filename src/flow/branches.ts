import { $ANY } from '../checks/commands/any.js'
import type { Operation, Site, Step } from '../core/protocol.js'
import { isMap } from '../core/values/guards.js'
import { isJsonScalar } from '../data/values/json-scalar.js'
import { partAt, type Part } from '../describe/part.js'

/** A tag matches its text, and also the number or the boolean that prints as it. */
export const valuesOfTag = (tag: string): unknown[] => [
  tag,
  ...[+tag, true, false].filter((value) => `${value}` === tag && isJsonScalar(value)),
]

/** Makes the first map on the way take the tags of its site as fields. */
const takingTags =
  (node: Operation['node']): Operation['node'] =>
  (site, spec, names) => {
    const tags = isMap(spec) ? site.tags?.filter((tag) => !names.includes(tag)) : undefined
    site.tags = undefined
    if (!tags?.length) return node(site, spec, names)
    const tagged = node(site, { ...Object.fromEntries(tags.map((tag) => [tag, $ANY])), ...spec }, [
      ...tags,
      ...names,
    ]) as Step
    if (names.length) return tagged
    // A map with no field and no spec for other keys takes any key already, and a field would close it.
    const free = node(site, spec, names) as Step
    return (value, scope) => (site.rest ? tagged : free)(value, scope)
  }

/** The site of the branches of a `$CASE`, which owns its tag: a branch of any kind need not name it. */
export const withTag = (site: Site, field: string): Site => ({
  ...site,
  tags: [...new Set(site.tags).add(field)],
  node: takingTags(site.node),
})

/** The branch for one tag of the `$CASE` at `part`. */
export const branchAt = (part: Part, tag: string): Part => ({
  ...partAt(part, 2, tag),
  tags: [...new Set(part.tags).add(partAt(part, 1).spec as string)],
})
