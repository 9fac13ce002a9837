import { withAdvice, withWarnings } from '../../tools/development.js'
import * as plain from '../validate.js'

export * from '../validate.js'

export const validator = withWarnings('validate', plain.validator)
export const validatorAsync = withWarnings('validate', plain.validatorAsync)
export const validate = withAdvice('validate', plain.validate)
