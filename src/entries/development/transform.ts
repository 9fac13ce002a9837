import { withAdvice, withWarnings } from '../../tools/development.js'
import * as plain from '../transform.js'

export * from '../transform.js'

export const transformer = withWarnings('transform', plain.transformer)
export const transform = withAdvice('transform', plain.transform)
