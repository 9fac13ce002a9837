import { isAnyCommand } from '../core/compile.js'
import type { Issue, Issues, Key, Nestable, Scope, Trace } from '../core/protocol.js'
import { mapUnder } from '../core/scope.js'
import { read } from '../core/values/access.js'
import { isContainer, isList, isMap, isObject, isString } from '../core/values/guards.js'

// Following every value through a transform would slow the runs that succeed. So the input is searched for the bad
// values afterwards: a map or a list is found as itself, and a scalar by the data around it and the keys of the spec.

/** A place in the input. `field` is the last key on the way that is no index. */
interface Spot {
  value: unknown
  key?: Key
  field?: string
  up?: Spot
}

export const traceIssue = (value: unknown, scope: Scope): void => {
  const around = []
  for (let at: Scope | undefined = scope; at; at = at.up) around.push(at.dot?.node, at.node)
  ;(scope.issues.traces ??= []).push({ issue: scope.issues.at(-1)!, value, around })
}

const keysTo = (spot: Spot): Key[] => {
  const keys = []
  for (; spot.up; spot = spot.up) keys.unshift(spot.key!)
  return keys
}

/** The spot of each map and list, and the wanted scalars that lie under each, by value and by field. */
const survey = (
  input: unknown,
  wanted: Set<unknown>,
): [Map<unknown, Spot>, (holder: Spot, value: unknown) => Map<unknown, Spot[]>] => {
  const spots = new Map<unknown, Spot>([[input, { value: input }]])
  const found = new Map()
  const under = (holder: Spot, value: unknown): Map<unknown, Spot[]> => mapUnder(mapUnder(found, holder), value)
  for (const [node, up] of spots) {
    for (const [name, value] of isList(node) || isMap(node) ? Object.entries(node) : []) {
      const spot = isList(node) ? { value, key: +name, field: up.field, up } : { value, key: name, field: name, up }
      if (isObject(value)) spots.set(value, spots.get(value) ?? spot)
      else if (wanted.has(value))
        for (let at: Spot | undefined = up; at; at = at.up)
          if (!under(at, value).get(spot.field)?.push(spot)) under(at, value).set(spot.field, [spot])
    }
  }
  return [spots, under]
}

/** The keys that the texts of a spec name: all of them, or only those under a field of the output. */
const keysNamed = (spec: unknown, field?: Key): string[] => {
  if (isString(spec)) return field === undefined ? spec.split(/[`.[\]]/) : []
  const inner = (spec as Partial<Nestable> | undefined)?.['~nested']?.spec ?? spec
  return isContainer(inner) && !isAnyCommand(inner)
    ? Object.entries(inner).flatMap(([key, part]) => keysNamed(part, key === field ? undefined : field))
    : []
}

const commonStart = (left: Key[], right: Key[]): Key[] => {
  const end = left.findIndex((key, index) => key !== right[index])
  return end < 0 ? left : left.slice(0, end)
}

/** The issues, each with its `inputPath`. */
export const withInputPaths = (issues: Issues, input: unknown, spec: unknown): Issue[] => {
  const traces = issues.traces ?? []
  const [spots, under] = survey(input, new Set(traces.map(({ value }) => value)))

  /** The keys that the spec names for this field count first, and then the near places. */
  const candidatesFor = ({ issue, value, around }: Trace): Spot[] => {
    if (spots.has(value)) return [spots.get(value)!]
    const holders = [...around, input].flatMap((node) => spots.get(node) ?? [])
    const field = issue.path.findLast(isString)
    const named = field === undefined ? [] : keysNamed(spec, field)
    for (const keys of [named, [field], keysNamed(spec)]) {
      for (const holder of holders) {
        const fitting = [...new Set(keys)].flatMap((key) => under(holder, value).get(key) ?? [])
        if (fitting.length) return fitting
      }
    }
    // The value has been changed on the way.
    const [up] = holders
    const keys = [...new Set(named)].filter((key) => read(up.value, key) !== undefined)
    return [keys.length === 1 ? { value, key: keys[0], up } : up]
  }

  // Issues that share their candidates pair up with them in order, if they are as many.
  const groups = new Map<Spot, { candidates: Spot[]; alike: Issue[] }>()
  for (const trace of traces) {
    const candidates = candidatesFor(trace)
    if (!groups.get(candidates[0])?.alike.push(trace.issue))
      groups.set(candidates[0], { candidates, alike: [trace.issue] })
  }
  for (const { candidates, alike } of groups.values()) {
    const paths = candidates.map(keysTo)
    const certain = paths.reduce(commonStart)
    const own = new Map(paths.map((path) => [`${path}`, path]))
    for (const [index, issue] of alike.entries())
      issue.inputPath = own.get(`${issue.path}`) ?? (paths.length === alike.length ? paths[index] : certain)
  }
  return [...issues]
}
