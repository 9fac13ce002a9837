import { isObject } from '../core/values/guards.js'

/** Splits `name$=key` or `name$~key`, the first part of a path that counts from `meta[name]`. */
export const metaKeys = (part: string): string[] | undefined => /^([^$]+)\$[=~](.+)/.exec(part)?.slice(1)

/** Splits `$GET:name$`, `$REF:name$` or `$META:name$`, which stands for the value of `name` in the data, the spec or `meta`. */
export const lookupForm = (part: string): string[] => /^\$(GET|REF|META):(.*)\$$/.exec(part)?.slice(1) ?? []

/** What a lookup finds serves as a key only if it is a scalar. Otherwise this gives a key that nothing has. */
export const asKey = (found: unknown): string => (found == null || isObject(found) ? '\0' : String(found))

/** In a reference, `$BT` and `$DS` stand for a backtick and a dollar sign. */
export const unescapePath = (path: string): string => path.replaceAll('$BT', '`').replaceAll('$DS', '$')
