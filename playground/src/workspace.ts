export const OPERATIONS = ['transform', 'validate', 'select'] as const

export type OperationName = (typeof OPERATIONS)[number]

export const EDITORS = ['data', 'meta', 'spec'] as const

export type EditorName = (typeof EDITORS)[number]

/** All that the user has entered, as text, which need not be valid. Empty text leaves an option out. */
export interface Workspace extends Record<EditorName, string> {
  operation: OperationName
  /** Names with commas between. */
  groups: string
  /** The name of a catalog. */
  language: string
}

export const NO_OPTIONS = { meta: '', groups: '', language: '' }

export const isOperation = (value: unknown): value is OperationName => OPERATIONS.some((name) => name === value)
