import { isCommand } from '../../core/compile.js'
import { isList, isPlain, type PlainMap } from '../../core/values/guards.js'

/** Commands that are followed by specs alone. */
const ONLY_SPECS = /^`\$(OPTIONAL|NULLABLE|REQUIRED|OMIT|COERCE|CHILD|ONE|ALL|PIPE)`$/

/** Commands that take one argument that is no spec, and then specs. */
const ONE_ARGUMENT =
  /^`\$(DEFAULT|CATCH|DOC|MESSAGE|ONLY|NOF|IF|DEFS|TEST|ASYNC|GTE?|LTE?|EQ|NE|N?IN|EXISTS|MOD|LEN|RANGE|LIKE|MULTIPLE|AND|N?OR|NOT|SOME|EVERY|AT|NEEDS|ONEKEY|SOMEKEY|KEYS|PARSEDATE|PARSENUMBER|SPLIT|JOIN|ROUND|CLAMP)`$/

/** The index of the first spec in a list. It is 0 for a plain list, and past the end for a command that holds none. */
export const firstSpecIndex = ([head]: unknown[]): number => {
  if (!isCommand(head)) return 0
  if (ONLY_SPECS.test(head)) return 1
  if (ONE_ARGUMENT.test(head)) return 2
  return /^`\$(REPLACE|SLICE)`$/.test(head) ? 3 : /^`\$(EXACT|REF|CASE)`$/.test(head) ? Infinity : 0
}

/** Whether a spec is a command around one other spec, its last item, that describes the same value. */
export const isWrapper = (spec: unknown): spec is unknown[] =>
  isList(spec) &&
  firstSpecIndex(spec) > 0 &&
  spec.length === firstSpecIndex(spec) + 1 &&
  !/CHILD|NOF|IF/.test(spec[0] as string)

export const mapValues = (map: PlainMap, change: (value: unknown, key: string) => unknown): PlainMap =>
  Object.fromEntries(Object.entries(map).map(([key, value]) => [key, change(value, key)]))

/** A copy of a validate spec with `change` applied to each spec directly inside it. Literal arguments stay. */
export const mapInnerSpecs = (spec: unknown, change: (inner: unknown) => unknown): unknown => {
  if (isPlain(spec))
    return mapValues(spec, (value, key) => (!isCommand(key) || /^`\$(CHILD|KEYS)`$/.test(key) ? change(value) : value))
  if (!isList(spec)) return spec
  const first = firstSpecIndex(spec)
  const namedAt = spec[0] === '`$DEFS`' ? 1 : spec[0] === '`$CASE`' ? 2 : -1
  return spec.map((item, index) =>
    index === namedAt && isPlain(item)
      ? mapValues(item, (inner) => change(inner))
      : index >= first
        ? change(item)
        : item,
  )
}
