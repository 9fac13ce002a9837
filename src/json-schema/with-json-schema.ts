import type { JsonSchema } from '../core/description.js'
import { SpecError } from '../core/errors.js'
import { nestedIn } from '../describe/spelling.js'
import type { AsyncValidator, Validator } from '../validate/types/validator.js'
import type { ExportOptions, ExportTarget } from './export/options.js'
import { toJsonSchema } from './export/to-json-schema.js'

/** The options of the Standard JSON Schema interface. */
export interface StandardJsonSchemaOptions {
  readonly target: string
  readonly libraryOptions?: Record<string, unknown>
}

type Converter = Record<'input' | 'output', (options: StandardJsonSchemaOptions) => JsonSchema>

/** A validator with the Standard JSON Schema interface. */
export type WithJsonSchema<Given> = Given & {
  readonly '~standard': { readonly jsonSchema: Converter }
}

/**
 * A validator that also has the Standard JSON Schema interface. The given one stays as it is.
 *
 * @example withJsonSchema(validator({ n: 1 }))['~standard'].jsonSchema.output({ target: 'draft-07' }).required // => ['n']
 */
export const withJsonSchema = <Given extends Validator | AsyncValidator>(
  validate: Given,
  options?: Omit<ExportOptions, 'target' | 'io'>,
): WithJsonSchema<Given> => {
  if (!('spec' in validate))
    throw new SpecError('A built validator holds no spec; give toJsonSchema the spec that its module exports')
  const converter =
    (io: 'input' | 'output') =>
    ({ target, libraryOptions }: StandardJsonSchemaOptions) =>
      toJsonSchema(nestedIn(validate) ? validate : validate.spec, {
        defaultNulls: false,
        ...options,
        ...libraryOptions,
        target: target as ExportTarget,
        io,
      })
  const jsonSchema = { input: converter('input'), output: converter('output') }
  return Object.assign(validate.bind(undefined) as Given, {
    ...validate,
    '~standard': { ...validate['~standard'], jsonSchema },
  })
}
