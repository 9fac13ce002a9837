import type { Scope, Step } from '../core/protocol.js'
import { topOf } from '../core/scope.js'
import { trial, type Attempt } from '../core/trial.js'
import { remember } from './remember.js'

/** Runs a step, and keeps its issues out of the run, for the caller to drop or to `adopt`. They come worded. */
export const attempt = (step: Step, value: unknown, scope: Scope): Attempt => {
  topOf(scope).remember = remember
  return trial(step, value, scope, undefined)
}
