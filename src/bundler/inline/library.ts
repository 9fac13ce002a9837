import type { Nestable, OperationName, Table } from '../../core/protocol.js'
import { read } from '../../core/values/access.js'
import * as core from '../../entries/core.js'
import * as jsonSchema from '../../entries/json-schema.js'
import * as selecting from '../../entries/select.js'
import * as transforming from '../../entries/transform.js'
import * as validating from '../../entries/validate.js'
import * as generating from '../../generate/index.js'
import type { ValidatorOptions } from '../../validate/result.js'
import { gapsIn, gapsInSpec, type Gap } from './stand-in.js'

// The library as the build sees it. Its functions are all that the build ever runs.

const ENTRIES: Record<string, object> = {
  structlet: { ...core, ...selecting, ...transforming, ...validating },
  'structlet/core': core,
  'structlet/select': selecting,
  'structlet/transform': transforming,
  'structlet/validate': validating,
  'structlet/json-schema': jsonSchema,
  'structlet/generate': generating,
}

export const ownModuleOf = (specifier: string): object | undefined => read(ENTRIES, specifier) as object | undefined

export type Factory = (spec: unknown, table: Table, options?: ValidatorOptions) => Nestable

/** A function that compiles a spec. One without an `ordinary` form is never replaced. */
export interface FactoryKind {
  op: OperationName
  ordinary?: Factory
}

const kindOfFactory = (op: OperationName, ordinary: unknown, ...others: unknown[]): [unknown, FactoryKind][] =>
  [ordinary, ...others].map((factory) => [factory, { op, ordinary: ordinary as Factory }])

export const FACTORIES = new Map<unknown, FactoryKind>([
  ...kindOfFactory('validate', validating.validator, generating.validator),
  ...kindOfFactory('transform', transforming.transformer, generating.transformer),
  ...kindOfFactory('select', selecting.matcher, generating.matcher),
  [validating.validatorAsync, { op: 'validate' }],
  [generating.guard, { op: 'validate' }],
])

type Helper = (...args: never[]) => unknown

const ofSpecs =
  (count: number) =>
  (args: unknown[]): Gap[] =>
    args.flatMap((argument, index) => (index < count ? gapsInSpec(argument, 'validate', []) : gapsIn(argument)))
/** A plugin's own function may be any value. One that vets arguments would have to run. */
const ofPlugin = (args: unknown[]): Gap[] =>
  args.length > 3 ? [{ reason: 'a plugin vets its argument', maybeSpec: false }] : gapsIn([args[0], args[2]])

/** The functions that make a spec or a plugin, each with the gaps in its arguments that keep it from running. */
export const HELPERS = new Map<unknown, (args: unknown[]) => Gap[]>([
  ...[
    validating.pick,
    validating.omit,
    validating.partial,
    validating.deepPartial,
    validating.specAt,
    validating.readable,
    validating.writable,
  ].map((helper: Helper) => [helper, ofSpecs(1)] as const),
  [validating.extend, ofSpecs(2)],
  ...[
    validating.shape,
    selecting.fromMongo,
    jsonSchema.fromJsonSchema,
    core.withDescription,
    Object.keys,
    Object.values,
    Object.entries,
  ].map((helper: Helper) => [helper, gapsIn] as const),
  [core.keyed, ([command]) => gapsIn(command)],
  [Object.freeze, () => []],
  [core.check, ofPlugin],
  [core.convert, ofPlugin],
])

export const makesPlugin = (callee: unknown): boolean =>
  [core.check, core.convert, core.withDescription, core.defineCommand].includes(callee as never)
