import type { Options, Table } from '../core/protocol.js'
import type { MatcherFactory } from '../select/matcher.js'
import type { TransformerFactory } from '../transform/types.js'
import type { KnownCommands } from '../types/known-commands.js'
import type { Accepted } from '../validate/types/infer.js'
import type { ValidatorFactory } from '../validate/types/validator.js'
import { evaluate } from './evaluate.js'

/** As the ordinary `validator`, but as generated code. It needs `eval`. */
export const validator = ((spec: unknown, commands?: Table, options?: Options) => {
  const validate = evaluate('validate', spec, commands, options)
  return Object.assign(validate, { spec, '~standard': { version: 1, vendor: 'structlet', validate } })
}) as ValidatorFactory

/** As the ordinary `transformer`, but as generated code. It needs `eval`. */
export const transformer = ((spec: unknown, commands?: Table, options?: Options) =>
  evaluate('transform', spec, commands, options)) as TransformerFactory

/** As the ordinary `matcher`, but as generated code. It needs `eval`. */
export const matcher = ((query: unknown, commands?: Table) => evaluate('select', query, commands)) as MatcherFactory

/** A predicate that tells whether a validator would accept the data. It stops at the first fault, and builds no output. */
export const guard = <const Spec, const Commands extends Table = []>(
  spec: Spec & KnownCommands<Spec, Commands>,
  commands?: Commands,
  options?: Options,
): ((data: unknown) => data is Accepted<Spec, Commands>) => evaluate('guard', spec, commands, options) as never
