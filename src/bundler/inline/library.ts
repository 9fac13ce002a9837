import * as library from './entries.js'
import type { Nestable, OperationName, Table } from '../../core/protocol.js'
import type { ValidatorOptions } from '../../validate/result.js'
import { guard, matcher, transformer, validator } from '../../generate/index.js'
import { gapsIn, gapsInSpec, type Gap } from './stand-in.js'

// The library as the build sees it. Its functions are all that the build ever runs.

export const ownModuleOf = (specifier: string): object | undefined => {
  if (specifier === 'structlet/generate') return { guard, matcher, transformer, validator }
  return /^structlet(\/(core|select|transform|validate|json-schema))?$/.test(specifier) ? library : undefined
}

export type Factory = (spec: unknown, table: Table, options?: ValidatorOptions) => Nestable

/** A function that compiles a spec. One without an `ordinary` form is never replaced. */
export interface FactoryKind {
  op: OperationName
  ordinary?: Factory
}

const kindOfFactory = (op: OperationName, ordinary: unknown, ...others: unknown[]): [unknown, FactoryKind][] =>
  [ordinary, ...others].map((factory) => [factory, { op, ordinary: ordinary as Factory }])

export const FACTORIES = new Map<unknown, FactoryKind>([
  ...kindOfFactory('validate', library.validator, validator),
  ...kindOfFactory('transform', library.transformer, transformer),
  ...kindOfFactory('select', library.matcher, matcher),
  [library.validatorAsync, { op: 'validate' }],
  [guard, { op: 'validate' }],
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
    library.pick,
    library.omit,
    library.opened,
    library.partial,
    library.deepPartial,
    library.specAt,
    library.readable,
    library.writable,
  ].map((helper: Helper) => [helper, ofSpecs(1)] as const),
  [library.extend, ofSpecs(2)],
  ...[
    library.shape,
    library.fromMongo,
    library.fromJsonSchema,
    library.fromOpenApi,
    library.withDescription,
    Object.keys,
    Object.values,
    Object.entries,
  ].map((helper: Helper) => [helper, gapsIn] as const),
  [library.keyed, ([command]) => gapsIn(command)],
  [Object.freeze, () => []],
  [library.check, ofPlugin],
  [library.convert, ofPlugin],
])

export const makesPlugin = (callee: unknown): boolean =>
  [library.check, library.convert, library.withDescription, library.defineCommand].includes(callee as never)
