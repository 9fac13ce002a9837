import type { Key } from '../core/protocol.js'
import { isMap } from '../core/values/guards.js'
import type { Probe } from '../describe/part.js'
import { spellOut } from '../describe/spelling.js'
import { describeField, innerOutlines, listFields, study, type Field, type ToolOptions } from './fields.js'
import { canonical, isSame } from './fingerprint.js'
import { isFree, narrows } from './narrowing.js'
import type { Outline } from './outline.js'
import { keysReadIn } from './read-keys.js'

/** A field that differs between two specs. */
export interface Change {
  path: Key[]
  kind: 'added' | 'removed' | 'changed'
  /** The later spec may refuse data that the earlier one passed. In doubt, this is true. */
  breaking: boolean
  before?: Field
  after?: Field
}

/** The probes of both specs, and the keys that a rule across fields reads in the later one. */
type Probes = [before: Probe, after: Probe, readKeys: Set<string>]

/** The values that wrappers treat apart, which an outline does not show. */
const EMPTIES = [null, '', ' ']

const losesValue = (before: Outline, after: Outline, probes: Probes, value: unknown): boolean =>
  !!probes[0](before.part, value) && !probes[1](after.part, value)

/** Whether `after` may refuse a value other than null that `before` passed, at any depth. */
const breaks = (before: Outline, after: Outline, probes: Probes): boolean => {
  const plain = (outline: Outline): Outline => ({ ...outline, alternatives: [] })
  if (isFree(after)) return false
  if (!isSame(before.conversions, after.conversions)) return true
  if (before.isOpaque || after.isOpaque) return narrows(before, after)
  if (before.alternatives.length && after.alternatives.length && narrows(plain(before), plain(after))) return true
  if (before.alternatives.length) {
    const target = after.alternatives.length ? { ...after, rules: [], conversions: [], types: [] } : after

    return before.alternatives.some((alternative) => breaks(alternative, target, probes))
  }
  if (after.alternatives.length)
    return (
      narrows(before, plain(after)) || after.alternatives.every((alternative) => breaks(before, alternative, probes))
    )
  return narrows(before, after) || compareChildren(before, after, [], probes).some(({ breaking }) => breaking)
}

const breaksField = (before: Outline | boolean, after: Outline | boolean, probes: Probes): boolean => {
  if (before === false || isFree(after)) return false
  return (
    before === true ||
    after === false ||
    EMPTIES.some((value) => losesValue(before, after as Outline, probes, value)) ||
    breaks(before, after as Outline, probes)
  )
}

const compareChildren = (before: Outline, after: Outline, path: Key[], probes: Probes): Change[] => {
  const [earlier, later] = [new Map(innerOutlines(before)), new Map(innerOutlines(after))]
  return [...new Set([...earlier.keys(), ...later.keys()])].flatMap((key): Change[] => {
    const [old, current] = [earlier.get(key), later.get(key)]
    const at = [...path, key]
    const isRead = probes[2].has(`${key}`) || (key === '*' && probes[2].size > 0)
    if (old && current) return compare(old, current, at, probes, isRead)
    if (old)
      return [
        {
          path: at,
          kind: 'removed',
          breaking: isRead || breaksField(old, after.others, probes),
          before: describeField(old, at, probes[0]),
        },
      ]
    const added = describeField(current!, at, probes[1])
    const mustBeThere = added.required && current !== after.others
    return [
      {
        path: at,
        kind: 'added',
        breaking: isRead || mustBeThere || breaksField(before.others, current!, probes),
        after: added,
      },
    ]
  })
}

const compare = (before: Outline, after: Outline, path: Key[], probes: Probes, isRead = false): Change[] => {
  const [old, current] = [describeField(before, path, probes[0]), describeField(after, path, probes[1])]
  const hasAlternatives = before.alternatives.length + after.alternatives.length > 0
  const inner = hasAlternatives ? [] : compareChildren(before, after, path, probes)
  // A map is required, and has a default, because of its fields. That shows at the field which changed.
  const isDerived = inner.length > 0 && isMap(before.part.spec) && isMap(after.part.spec)
  const losesPresence = [undefined, ...EMPTIES].some((value) => losesValue(before, after, probes, value))
  // A rule that reads this field sees its output, so a change there can change that rule's verdict.
  const outputOf = (outline: Outline, probe: Probe): unknown => [
    outline.history,
    outline.conversions,
    outline.presence,
    probe(outline.part, undefined),
    probe(outline.part, null),
  ]
  const isSeen = isRead && !isSame(outputOf(before, probes[0]), outputOf(after, probes[1]))
  const breaking =
    isSeen ||
    (hasAlternatives ? breaks(before, after, probes) : narrows(before, after)) ||
    (losesPresence && !(isDerived && inner.some((change) => change.breaking)))

  const summary = (field: Field, outline: Outline, probe: Probe): string =>
    canonical([
      isDerived ? { ...field, required: 0, default: 0 } : field,
      outline.strips,
      outline.alternatives.map((each) => [describeField(each, [], probe), listFields(each, [], probe)]),
    ])
  const isChanged = breaking || summary(old, before, probes[0]) !== summary(current, after, probes[1])
  return isChanged ? [{ path, kind: 'changed', breaking, before: old, after: current }, ...inner] : inner
}

/**
 * Lists the fields that differ between two specs, and marks those that can refuse data which passed before.
 *
 * @example diff({ a: '`$NUMBER`' }, { a: '`$INTEGER`' }).map(({ path, breaking }) => [path, breaking]) // => [[['a'], true]]
 */
export const diff = (before: unknown, after: unknown, options?: ToolOptions): Change[] => {
  const [earlier, later] = [study(before, options), study(after, options)]
  return isSame(spellOut(before), spellOut(after))
    ? []
    : compare(earlier.outline, later.outline, [], [earlier.probe, later.probe, keysReadIn(spellOut(after))])
}
