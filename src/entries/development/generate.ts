import * as plain from '../../generate/index.js'
import { withWarnings } from '../../tools/development.js'

export const validator = withWarnings('validate', plain.validator)
export const guard = withWarnings('validate', plain.guard)
export const transformer = withWarnings('transform', plain.transformer)
export const matcher = withWarnings('select', plain.matcher)
