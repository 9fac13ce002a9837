import { noteRead } from '../core/note-read.js'
import type { Compiled, Scope, Shape, Siblings, Step } from '../core/protocol.js'
import { topOf } from '../core/scope.js'
import { adopt, attempt, type Attempt } from '../core/trial.js'
import { read } from '../core/values/access.js'
import { isObject } from '../core/values/guards.js'

// The one definition of "the clean value of another field": what its spec gives, in whatever order the map lists it.

export const siblingsOf = (scope: Scope): Siblings =>
  (scope.siblings ??= { clean: new Map(), early: new Map(), waiting: [] })

const stepOf = ({ names, steps, site }: Shape, key: string): Compiled => steps[names.indexOf(key)] ?? site.rest

/** Runs the step of a field out of its turn. */
const runField = (holder: Scope, key: string, step: Step): Attempt => {
  const { key: current, isBlankTrial } = holder
  const { waiting } = siblingsOf(holder)
  waiting.push(current!)
  Object.assign(holder, { key, isBlankTrial: false })
  try {
    return attempt(step, read(holder.node, key), holder)
  } finally {
    waiting.pop()
    Object.assign(holder, { key: current, isBlankTrial })
  }
}

/**
 * Fields that wait for each other see what each gives while it is shown the others raw, which no order can change.
 * A map or a list stays raw, since running it twice on every level would take exponential time.
 */
const breakCycle = (holder: Scope, keys: string[], shape: Shape): void => {
  const { clean } = siblingsOf(holder)
  holder.shape = undefined
  for (const key of keys) {
    const raw = read(holder.node, key)
    clean.set(key, isObject(raw) ? raw : runField(holder, key, stepOf(shape, key) as Step).output)
  }
  holder.shape = shape
}

const findClean = (holder: Scope, key: string): unknown => {
  const { shape, node, out } = holder
  if (!shape || key === holder.key) return read(node, key)
  if (holder.siblings?.clean.has(key)) return holder.siblings.clean.get(key)
  if (Object.hasOwn(out!, key)) return out![key]

  const step = stepOf(shape, key)
  const isNamed = shape.names.includes(key)
  if (!step || (!isNamed && read(node, key) === undefined)) return read(node, key)
  const { clean, early, waiting } = siblingsOf(holder)
  if (waiting.includes(key)) breakCycle(holder, [...waiting.slice(waiting.indexOf(key)), holder.key] as string[], shape)
  else {
    const tried = runField(holder, key, step)
    early.set(key, (_value, scope) => adopt(tried, scope))
    // A key that an open map strips is still there to be looked at.
    if (!clean.has(key)) clean.set(key, isNamed ? tried.output : (tried.output ?? read(node, key)))
  }
  return clean.get(key)
}

/** The clean value of a field of the map that `holder` is inside. Outside a validator's map, it is the raw one. */
export const cleanValue = (holder: Scope, key: string): unknown =>
  topOf(holder).reads ? noteRead(holder, `.${key}`, (scope) => findClean(scope, key)) : findClean(holder, key)

/** Whether a field is invalid for a reason other than an order with another field. */
export const isInvalid = (holder: Scope, key: string): boolean => {
  const step = holder.shape && key !== holder.key && stepOf(holder.shape, key)
  if (!step) return false
  const siblings = siblingsOf(holder)
  if (siblings.isProbing) return true
  siblings.isProbing = true
  const { issues } = runField(holder, key, step)
  siblings.isProbing = false
  return issues.length > 0
}
