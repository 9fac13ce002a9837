import { tableAndOptions } from '../core/prepare.js'
import type { FactoryOptions, Table } from '../core/protocol.js'
import { matcher as ordinaryMatcher } from '../select/matcher.js'
import type { MatcherFactory } from '../select/matcher.js'
import { transformer as ordinaryTransformer } from '../transform/transformer.js'
import type { TransformerFactory } from '../transform/types.js'
import type { KnownCommands } from '../types/known-commands.js'
import type { ValidatorOptions } from '../validate/result.js'
import type { Accepted } from '../validate/types/infer.js'
import type { ValidatorFactory } from '../validate/types/validator.js'
import { validator as ordinaryValidator } from '../validate/validator.js'
import { evaluate } from './evaluate.js'
import type { Kind } from './functions.js'

type Second = Table | ValidatorOptions

/** Generated code with the properties of the ordinary function, which let it stand in another spec. */
const generated = (kind: Kind, ordinary: object, spec: unknown, second?: Second, third?: ValidatorOptions) =>
  Object.assign(evaluate(kind, spec, ...tableAndOptions(second, third)), ordinary)

/** As the ordinary `validator`, but as generated code. It needs `eval`. */
export const validator = ((spec: unknown, second?: Second, third?: ValidatorOptions) => {
  const validate = generated('validate', ordinaryValidator(spec, second, third), spec, second, third)
  return Object.assign(validate, { '~standard': { version: 1, vendor: 'structlet', validate } })
}) as ValidatorFactory

/** As the ordinary `transformer`, but as generated code. It needs `eval`. */
export const transformer = ((spec: unknown, second?: Second, third?: FactoryOptions) =>
  generated('transform', ordinaryTransformer(spec, second, third), spec, second, third)) as TransformerFactory

/** As the ordinary `matcher`, but as generated code. It needs `eval`. */
export const matcher = ((query: unknown, second?: Second) =>
  generated('select', ordinaryMatcher(query, second), query, second)) as MatcherFactory

/** A predicate that tells whether a validator would accept the data. It stops at the first fault, and builds no output. */
export const guard = <const Spec, const Commands extends Table = []>(
  spec: Spec & KnownCommands<Spec, Commands>,
  commands?: readonly [...Commands] | FactoryOptions,
  options?: FactoryOptions,
): ((data: unknown) => data is Accepted<Spec, Commands>) =>
  evaluate('guard', spec, ...tableAndOptions<FactoryOptions>(commands, options)) as never
