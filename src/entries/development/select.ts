import { withAdvice, withWarnings } from '../../tools/development.js'
import * as plain from '../select.js'

export * from '../select.js'

export const matcher = withWarnings('select', plain.matcher)
export const select = withAdvice('select', plain.select)
