import {
  de,
  en,
  matcher,
  transformer,
  ValidationError,
  validator,
  zh,
  type Result,
  type Table,
  type ValidatorOptions,
} from 'structlet'
import type { Nestable } from '../../src/core/protocol.js'
import type { OperationName, Workspace } from './workspace.js'

export type Compiled = Nestable & ((data: unknown) => unknown)

interface Runnable {
  compile(spec: unknown, table: Table, options: ValidatorOptions): unknown
  /** Does what the snippet does, and throws the issues. */
  run(compiled: Compiled, data: unknown): { value: unknown; summary: string }
}

export const operations: Record<OperationName, Runnable> = {
  transform: {
    compile: transformer,
    run: (reshape, data) => ({ value: reshape(data), summary: 'Transformed' }),
  },
  validate: {
    compile: validator,
    run: (check, data) => {
      const { value, issues } = check(data) as Result
      if (issues) throw new ValidationError(issues)
      return { value, summary: 'Valid' }
    },
  },
  select: {
    compile: matcher,
    run: (matches, data) => {
      if (typeof data !== 'object' || !data) throw new Error('Select needs a list or a map of items as its data.')
      const items: unknown[] = Object.values(data)
      const value = items.filter((item) => matches(item))
      return { value, summary: `Matched ${value.length} of ${items.length}` }
    },
  },
}

/** The options that are set, and that the operation takes. For select, `meta` has not been read. */
export const optionsOf = ({ operation, groups, language }: Workspace, meta: unknown): ValidatorOptions => {
  const names = groups.split(/[\s,]+/).filter(Boolean)
  const messages = new Map(Object.entries({ en, de, zh })).get(language)
  return {
    ...(meta !== undefined && { meta: meta as ValidatorOptions['meta'] }),
    ...(operation === 'validate' && names.length > 0 && { groups: names }),
    ...(operation === 'validate' && messages && { messages }),
  }
}
