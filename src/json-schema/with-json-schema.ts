import type { Draft, JsonSchema } from '../core/description.js'
import { SpecError } from '../core/errors.js'
import type { AsyncValidator, Validator } from '../validate/types/validator.js'
import type { ExportOptions } from './export/options.js'
import { toJsonSchema } from './export/to-json-schema.js'

/** The options of the Standard JSON Schema interface. */
interface StandardOptions {
  readonly target: string
  readonly libraryOptions?: Record<string, unknown>
}

type Converter = Record<'input' | 'output', (options: StandardOptions) => JsonSchema>

/**
 * A validator that also has the Standard JSON Schema interface. The given one stays as it is.
 *
 * @example withJsonSchema(validator({ n: 1 }))['~standard'].jsonSchema.output({ target: 'draft-07' }).required // => ['n']
 */
export const withJsonSchema = <Given extends Validator | AsyncValidator>(
  validate: Given,
  options?: Omit<ExportOptions, 'target' | 'io'>,
): Given & { readonly '~standard': { readonly jsonSchema: Converter } } => {
  if (!('spec' in validate))
    throw new SpecError('A built validator holds no spec; give toJsonSchema the spec that its module exports')
  const converter =
    (io: 'input' | 'output') =>
    ({ target, libraryOptions }: StandardOptions) =>
      toJsonSchema(validate.spec, { ...options, ...libraryOptions, target: target as Draft, io })
  const jsonSchema = { input: converter('input'), output: converter('output') }
  return Object.assign(validate.bind(undefined) as Given, {
    spec: validate.spec,
    '~standard': { ...validate['~standard'], jsonSchema },
  })
}
