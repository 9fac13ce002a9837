import { isNumber, isString } from '../../core/values/guards.js'

export const isJsonScalar = (value: unknown): boolean =>
  value === null || isString(value) || isNumber(value) || typeof value === 'boolean'
