import { prepare, tableAndOptions } from '../core/prepare.js'
import type { AsyncRun, Deferred, Issue, Scope, Step, Table } from '../core/protocol.js'
import { isFull } from '../core/report.js'
import { adopt } from '../core/trial.js'
import { $OPEN } from './commands/open.js'
import { defer } from './defer.js'
import { onePerPath, placeOf, placesAround } from './once.js'
import { validateOperation } from './operation.js'
import { failure, type Result, type ValidatorOptions } from './result.js'
import type { AsyncValidatorFactory } from './types/validator.js'

/** Starts every rule. The first rejection or an abort settles the call, and tells the other rules to stop. */
const askAll = async (rules: Deferred[], signal?: AbortSignal): Promise<Issue[]> => {
  signal?.throwIfAborted()
  const controller = new AbortController()
  const abort = (): void => controller.abort(signal!.reason)
  const aborted = new Promise<never>((_resolve, reject) => {
    controller.signal.addEventListener('abort', () => reject(controller.signal.reason))
  })
  signal?.addEventListener('abort', abort)
  try {
    return (await Promise.race([aborted, Promise.all(rules.map((rule) => rule(controller.signal)))])).flat()
  } catch (error) {
    controller.abort(error)
    throw error
  } finally {
    signal?.removeEventListener('abort', abort)
  }
}

const runOnce = (step: Step, top: Scope): { value: unknown; top: Scope } => ({ value: step(top.node, top), top })

/** The rules whose values have no issue, at any depth. After a full list, that is not known of any. */
const rulesOfValidFields = (rules: Deferred[], top: Scope): Deferred[] => {
  const faulty = new Set(top.issues.flatMap((issue) => placesAround(issue, top)))
  return isFull(top.issues) ? [] : rules.filter(({ at }) => !faulty.has(placeOf(at ?? [], top)))
}

/**
 * Compiles a validator that awaits `$ASYNC` and `$AWAIT`. They run side by side, once the rest has passed, or with `eager` once their own field has.
 *
 * @example await validatorAsync({ n: 1 })({}) // => { value: { n: 1 } }
 */
export const validatorAsync = ((spec: unknown, second?: Table | ValidatorOptions, third?: ValidatorOptions) => {
  const [table, options] = tableAndOptions(second, third)
  let run: AsyncRun | undefined
  const operation = { ...validateOperation, defer, onAwait: (given: AsyncRun) => (run = given) }
  const { step, nestable } = prepare(operation, spec, [$OPEN, ...table], options)
  const validate = async (node: unknown, call?: { signal?: AbortSignal }): Promise<Result> => {
    call?.signal?.throwIfAborted()
    const ask = (rules: Deferred[]): Promise<Issue[]> => askAll(rules, call?.signal)
    const createTop = (): Scope => ({ node, issues: [], ...options, cache: new Map() })
    const { value, top } = run ? await run(step, createTop, ask, options?.eager) : runOnce(step, createTop())
    const rules = top.issues.deferred
    if (rules && (options?.eager || !top.issues.length))
      adopt({ output: value, issues: onePerPath(await ask(rulesOfValidFields(rules, top)), top) }, top)
    return top.issues.length ? failure([...top.issues], options?.messages) : { value }
  }
  const standard = { version: 1, vendor: 'structlet', validate: (node: unknown) => validate(node) }
  return Object.assign(validate, nestable, { spec, '~standard': standard })
}) as AsyncValidatorFactory
