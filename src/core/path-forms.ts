import type { Key } from './protocol.js'
import { read } from './values/access.js'

/** What the rare path forms read. */
export interface PathSources {
  key?: Key
  root: unknown
  spec: unknown
  meta: unknown
}

/** Gives the key that one part of a path stands for. */
export type Part = (sources: PathSources) => unknown

/** Splits `name$=key` or `name$~key`, the first part of a path that counts from `meta[name]`. */
export const metaKeys = (part: string): string[] | undefined => /^([^$]+)\$[=~](.+)$/s.exec(part)?.slice(1)

export const compilePart = (part: string): Part => {
  if (part === '$KEY') return (sources) => sources.key
  const [, form, name] = /^\$(GET|REF|META):(.*)\$$/s.exec(part) ?? []
  if (form) return (sources) => read(form === 'GET' ? sources.root : form === 'REF' ? sources.spec : sources.meta, name)
  const literal = part.replaceAll('$$', '$')
  return () => literal
}

/** The keys that the parts stand for, unless one of them finds nothing that can be a key. */
export const keysOfParts = (parts: Part[], sources: PathSources): string[] | undefined => {
  const keys = parts.map((part) => part(sources))
  return keys.some((key) => key === undefined || typeof key === 'object') ? undefined : keys.map(String)
}
