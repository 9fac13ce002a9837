import type { AsyncValidator, Validator } from '../types/validator.js'

/** A Standard Schema that is no function. */
export type StandardSchema<Given extends Validator | AsyncValidator> = Pick<Given, '~standard'>

/**
 * A validator as a plain object, for a library that takes any function for a callback of its own, as TanStack Form does.
 *
 * @example standard(validator($STRING))['~standard'].validate('a') // => { value: 'a' }
 */
export const standard = <Given extends Validator | AsyncValidator>(validate: Given): StandardSchema<Given> => ({
  '~standard': validate['~standard'],
})
