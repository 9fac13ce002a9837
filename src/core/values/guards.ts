export type PlainMap = Record<string, unknown>

export const isList: (value: unknown) => value is unknown[] = Array.isArray

/** The built-in kind of a value, such as `[object Date]`. Unlike `instanceof`, it holds across realms. */
export const tagOf = (value: unknown): string => ({}).toString.call(value)

/** Something with fields: a plain map or an instance of a user's class, but no list, Date, Map or File. */
export const isMap = (value: unknown): value is PlainMap =>
  // The first test settles nearly every case, at a fraction of the cost.
  typeof value === 'object' && (value?.constructor === Object || tagOf(value) === '[object Object]')

/** A Date, valid or not. */
export const isDate = (value: unknown): value is Date => tagOf(value) === '[object Date]'

export const isObject = (value: unknown): value is PlainMap => typeof value === 'object' && value !== null

/** A map that is no class instance. It may have no prototype, or come from another realm. */
export const isPlain = (value: unknown): value is PlainMap =>
  isObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)

/** A list or a plain map: what is copied and walked, where anything else passes through by reference. */
export const isContainer = (value: unknown): value is PlainMap => isList(value) || isPlain(value)

export const isString = (value: unknown): value is string => typeof value === 'string'

export const isBlank = (value: unknown): boolean => isString(value) && !value.trim()

export const isNumber = (value: unknown): value is number => Number.isFinite(value)

export const isCount = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 0

export const isStringList = (value: unknown): value is string[] => isList(value) && value.every(isString)
