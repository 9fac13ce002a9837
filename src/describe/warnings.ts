const variable = (name: string): string | undefined =>
  (globalThis as { process?: { env?: Record<string, string> } }).process?.env?.[name]

export const isProduction = (): boolean => variable('NODE_ENV') === 'production'

export const mayWarn = (): boolean => !isProduction() && variable('STRUCTLET_WARN') !== 'false'
