export const OPERATIONS = ['transform', 'validate', 'select'] as const

export type OperationName = (typeof OPERATIONS)[number]

export type EditorName = 'data' | 'spec'

/** All that the user has entered. The data and the spec are text, which need not be valid JSON. */
export interface Workspace {
  operation: OperationName
  data: string
  spec: string
}

export const isOperation = (value: unknown): value is OperationName => OPERATIONS.some((name) => name === value)
