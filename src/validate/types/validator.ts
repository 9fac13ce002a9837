import type { Issue, Table } from '../../core/protocol.js'
import type { KnownCommands, Nested } from '../../types/known-commands.js'
import type { Result, ValidatorOptions } from '../result.js'
import type { TypedCallbacks } from './callbacks.js'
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

/** A validator that knows its spec, so that it can stand in another and be edited by the helpers. */
export type ValidatorOf<Spec, Commands extends Table = []> = Validator<
  Infer<Spec, Commands>,
  InferInput<Spec, Commands>
> &
  Pick<Nested<Spec, Commands>, '~from'>

export type AsyncValidatorOf<Spec, Commands extends Table = []> = AsyncValidator<
  Infer<Spec, Commands>,
  InferInput<Spec, Commands>
> &
  Pick<Nested<Spec, Commands>, '~from'>

/** The first signature types the callbacks that are written inline. The second takes every other spec. */
export interface ValidatorFactory {
  <const Spec, const Commands extends Table = [], const Rest = unknown>(
    spec: Spec & KnownCommands<Spec, Commands> & TypedCallbacks<Rest>,
    commands?: readonly [...Commands] | ValidatorOptions,
    options?: ValidatorOptions,
  ): ValidatorOf<Spec, Commands>
  <const Spec, const Commands extends Table = []>(
    spec: Spec & KnownCommands<Spec, Commands>,
    commands?: readonly [...Commands] | ValidatorOptions,
    options?: ValidatorOptions,
  ): ValidatorOf<Spec, Commands>
}

export interface AsyncValidatorFactory {
  <const Spec, const Commands extends Table = [], const Rest = unknown>(
    spec: Spec & KnownCommands<Spec, Commands> & TypedCallbacks<Rest>,
    commands?: readonly [...Commands] | ValidatorOptions,
    options?: ValidatorOptions,
  ): AsyncValidatorOf<Spec, Commands>
  <const Spec, const Commands extends Table = []>(
    spec: Spec & KnownCommands<Spec, Commands>,
    commands?: readonly [...Commands] | ValidatorOptions,
    options?: ValidatorOptions,
  ): AsyncValidatorOf<Spec, Commands>
}
