import { isList } from '../../core/values/guards.js'

export const toList = (value: unknown): unknown[] => (isList(value) ? value : [value])
