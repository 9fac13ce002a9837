import { prepare, tableAndOptions } from '../core/prepare.js'
import type { Deferred, Issue, Scope, Table } from '../core/protocol.js'
import { adopt } from '../core/trial.js'
import { $OPEN } from './commands/open.js'
import { defer } from './defer.js'
import { onePerPath } from './once.js'
import { validateOperation } from './operation.js'
import { failure, type Result, type ValidatorOptions } from './result.js'
import type { AsyncValidatorFactory } from './types/validator.js'

/** Starts every rule. The first rejection or an abort settles the call, and tells the other rules to stop. */
const askAll = async (rules: Deferred[], signal?: AbortSignal): Promise<Issue[]> => {
  const controller = new AbortController()
  const abort = (): void => controller.abort(signal!.reason)
  const aborted = new Promise<never>((_resolve, reject) => {
    controller.signal.addEventListener('abort', () => reject(controller.signal.reason))
  })
  signal?.addEventListener('abort', abort)
  try {
    return (await Promise.race([aborted, Promise.all(rules.map((rule) => rule.ask(controller.signal)))])).flat()
  } catch (error) {
    controller.abort(error)
    throw error
  } finally {
    signal?.removeEventListener('abort', abort)
  }
}

/**
 * Compiles a validator that awaits `$ASYNC` rules. They run side by side, and only once the rest has passed.
 *
 * @example await validatorAsync({ n: 1 })({}) // => { value: { n: 1 } }
 */
export const validatorAsync = ((spec: unknown, second?: Table | ValidatorOptions, third?: ValidatorOptions) => {
  const [table, options] = tableAndOptions(second, third)
  const { step, nestable } = prepare({ ...validateOperation, defer }, spec, [$OPEN, ...table], options)
  const validate = async (node: unknown, call?: { signal?: AbortSignal }): Promise<Result> => {
    call?.signal?.throwIfAborted()
    const top: Scope = { node, issues: [], ...options }
    const value = step(node, top)
    const rules = top.issues.deferred
    if (rules && !top.issues.length)
      adopt({ output: value, issues: onePerPath(await askAll(rules, call?.signal), top) }, top)
    return top.issues.length ? failure([...top.issues], options?.messages) : { value }
  }
  const standard = { version: 1, vendor: 'structlet', validate: (node: unknown) => validate(node) }
  return Object.assign(validate, nestable, { spec, '~standard': standard })
}) as AsyncValidatorFactory
