import type { AsyncRun, Deferred, Facts, Issue, Position, Read, Rule, Scope, Site, Step } from '../core/protocol.js'
import { hasRoomIn, report } from '../core/report.js'
import { mapUnder, pathOf, positionOf, topOf } from '../core/scope.js'
import { equal } from '../data/values/equal.js'
import { ruleContext } from './rule.js'

// Steps do not wait. A lookup without an answer leaves a marker among the issues, which stops the steps that need its value.
// The lookups of one pass are awaited side by side, and the spec is run again with their answers.

/** What one `$AWAIT` has asked about one value. */
interface Lookup {
  input: unknown
  /** Absent until it has settled. */
  answer?: { value: unknown }
  /** The last pass that came to it. */
  pass?: Pass
}

interface Pass {
  /** By command, and then by path. They last through all passes. */
  lookups: Map<unknown, unknown>
  waiting: (Deferred & { at: Position })[]
  /** A lookup is waiting in a place where reads of its field may go unnoted. */
  isInReference?: boolean
}

/** It has the code for data too deep to judge, since that too is no verdict which a choice could drop. */
const NO_ANSWER_YET: Facts = { code: 'depth', cause: /* @__PURE__ */ Symbol(), message: () => '' }

const isMarker = (issue: Issue): boolean => issue.cause === NO_ANSWER_YET.cause

const findLookup = (pass: Pass, owner: unknown, at: Position, input: unknown): Lookup => {
  const atPath = pathOf(at).reduce(mapUnder, mapUnder(pass.lookups, owner))
  const known = (atPath.get(owner) ?? atPath.set(owner, []).get(owner)) as Lookup[]
  // A default from a function differs in each pass.
  const found = known.find((each) => equal(each.input, input)) ?? known.find((each) => each.pass !== pass)
  return found ?? known[known.push({ input }) - 1]
}

/** The step that gives what `ask` resolves to. Outside `runWithLookups`, as in a tool, it gives its value. */
export const lookupStep = (
  ask: Rule,
  site: Site,
  withAnswer: (answer: unknown, ...rest: Parameters<Step>) => unknown,
): Step => {
  const step: Step = (value, scope) => {
    const pass = topOf(scope).cache?.get(findLookup) as Pass | undefined
    if (!pass) return value
    const at = positionOf(scope)
    const lookup = findLookup(pass, step, at, value)
    const isNew = !lookup.pass
    lookup.pass = pass
    if (lookup.answer) return withAnswer(lookup.answer.value, value, scope)
    const root = topOf(scope).node
    const settle: Deferred = async (signal) => {
      lookup.answer = { value: await ask(value, ruleContext(at, root, { signal })) }
      return []
    }
    if (isNew) pass.waiting.push(Object.assign(settle, { at }))
    pass.isInReference ||= !!site.inside
    return report(value, scope, NO_ANSWER_YET)
  }
  return step
}

/** Whether a rule across fields has looked at a value that still waits, so that its issue may be none. */
const hasReadAhead = ({ waiting, isInReference }: Pass, reads: Read[]): boolean => {
  const read = new Set(reads.map(({ depth, name }) => `${depth} ${name.slice(1)}`))
  return isInReference || waiting.some(({ at }) => pathOf(at).some((key, index) => read.has(`${index + 1} ${key}`)))
}

export const runWithLookups: AsyncRun = async (step, createTop, askAll, isEager) => {
  const lookups = new Map()
  for (;;) {
    const pass: Pass = { lookups, waiting: [] }
    const { maxIssues = 1000, ...fields } = createTop()
    const top: Scope = {
      ...fields,
      cache: new Map([[findLookup, pass]]),
      reads: [],
      // Markers take no room from the issues.
      get maxIssues() {
        return maxIssues + pass.waiting.length
      },
    }
    const value = step(top.node, top)
    if (!pass.waiting.length) return { value, top }
    const found = top.issues.filter((issue) => !isMarker(issue) && issue.code !== 'limit')
    if (found.length && !isEager && !hasReadAhead(pass, top.reads!)) {
      const stopped = createTop()
      for (const issue of found) if (hasRoomIn(stopped)) stopped.issues.push(issue)
      return { value, top: stopped }
    }
    await askAll(pass.waiting)
  }
}
