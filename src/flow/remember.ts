import type { Deferred, Issue, Position, Read, Scope, Target } from '../core/protocol.js'
import { hasRoomIn, isFull } from '../core/report.js'
import { cacheOf, climb, mapUnder, positionOf, topOf } from '../core/scope.js'
import { isContainer, type PlainMap } from '../core/values/guards.js'
import { kindOf } from '../core/values/kind-of.js'

// Several alternatives, or several steps of a pipe, may ask for the same map or list to pass the same target.
// Without a memory of the answer, a recursive spec would take time exponential in the depth of the data.

interface Memory {
  output: unknown
  /** Absent for a value that is known only as an output of the target. */
  at?: Position
  issues?: Issue[]
  deferred?: Deferred[]
  /** What the target read outside the value. */
  reads?: Read[]
}

/** Each kind of trial makes its issues in its own way, and so has its own memories. */
const memoriesOf = (target: Target, scope: Scope): Map<unknown, Memory> =>
  mapUnder(cacheOf(target, scope), scope.issues.draft)

/** The two mostly share the position a few levels up, where this stops. */
const isSamePath = (left?: Position, right?: Position): boolean =>
  left === right || (left?.key === right?.key && isSamePath(left?.up, right?.up))

/** Whether an output has just the keys of its input, in their order, with the same values. */
const isCopy = (input: unknown, output: unknown): boolean =>
  Object.is(input, output) ||
  (isContainer(input) &&
    kindOf(input) === kindOf(output) &&
    JSON.stringify(Object.keys(input)) === JSON.stringify(Object.keys(output as PlainMap)) &&
    Object.keys(input).every((key) => isCopy(input[key], (output as PlainMap)[key])))

const distinct = (reads: Read[]): Read[] =>
  reads.length > 1 ? [...new Map(reads.map((read) => [read.depth + read.name, read])).values()] : reads

/** What the target gave for this value at this path. Its issues and deferred rules are added again. */
const recall = (target: Target, value: unknown, scope: Scope): Memory | undefined => {
  const { issues } = scope
  // A trial that has stopped listening could not tell what this value adds to it.
  if (issues.trial && (issues.settled || isFull(issues))) return { output: value }
  const memory = memoriesOf(target, scope).get(value)
  if (!memory?.at || !isSamePath(memory.at, positionOf(scope))) return
  if (!memory.reads!.every((read) => read.isStill(climb(scope, memory.at!.depth - read.depth + 1)))) return
  topOf(scope).reads!.push(...memory.reads!)
  for (const issue of memory.issues!) if (hasRoomIn(scope)) scope.issues.push(issue)
  for (const rule of memory.deferred ?? []) (issues.deferred ??= []).push(rule)
  return memory
}

/** Call this before the target runs, and what it gives with the output. */
const remember = (target: Target, value: unknown, scope: Scope): ((output: unknown) => unknown) => {
  const { issues } = scope
  const issueCount = issues.length
  const ruleCount = issues.deferred?.length
  const allReads = (topOf(scope).reads ??= [])
  const readCount = allReads.length
  return (output) => {
    const at = positionOf(scope)
    const reads = distinct(allReads.splice(readCount).filter((read) => read.depth <= at.depth))
    allReads.push(...reads)
    const memories = memoriesOf(target, scope)
    // A pipe hands each output back in. Once that changes nothing, keeping the same object lets its next step recall it.
    if (memories.has(value) && isCopy(value, output)) output = value
    memories.set(output, { output }).set(value, {
      output,
      at,
      reads,
      issues: issues.slice(issueCount),
      deferred: issues.deferred?.slice(ruleCount),
    })
    return output
  }
}

export const referenceMemory = { recall, remember }
