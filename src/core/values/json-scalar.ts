import { isNumber, isString } from './guards.js'

export const isJsonScalar = (value: unknown): boolean =>
  value === null || isString(value) || isNumber(value) || typeof value === 'boolean'
