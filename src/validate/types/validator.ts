import type { Issue, Options, Table } from '../../core/protocol.js'
import type { KnownCommands } from '../../types/known-commands.js'
import type { Result } from '../result.js'
import type { Infer, InferInput } from './infer.js'

/** As `Result`, but with no `value` at all in a failure, which a framework would read as part of the output's type. */
type StandardResult<Output> = { readonly value: Output; readonly issues?: undefined } | { readonly issues: Issue[] }

/** The Standard Schema interface, version 1. */
export interface StandardProperties<Output, Input, Returned> {
  readonly version: 1
  readonly vendor: string
  readonly validate: (value: unknown) => Returned
  /** For the type checker only. */
  readonly types?: { readonly input: Input; readonly output: Output }
}

export interface Validator<Output = unknown, Input = unknown> {
  (data: unknown): Result<Output>
  /** The spec. A validator that was built by `structlet/rollup` leaves it out, and its module exports it. */
  readonly spec?: unknown
  readonly '~standard': StandardProperties<Output, Input, StandardResult<Output>>
}

export interface AsyncValidator<Output = unknown, Input = unknown> {
  (data: unknown, options?: { signal?: AbortSignal }): Promise<Result<Output>>
  readonly spec: unknown
  readonly '~standard': StandardProperties<Output, Input, Promise<StandardResult<Output>>>
}

export type ValidatorFactory = <const Spec, const Commands extends Table = []>(
  spec: Spec & KnownCommands<Spec, Commands>,
  commands?: Commands,
  options?: Options,
) => Validator<Infer<Spec, Commands>, InferInput<Spec, Commands>>

export type AsyncValidatorFactory = <const Spec, const Commands extends Table = []>(
  spec: Spec & KnownCommands<Spec, Commands>,
  commands?: Commands,
  options?: Options,
) => AsyncValidator<Infer<Spec, Commands>, InferInput<Spec, Commands>>
