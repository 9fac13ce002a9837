import type { Site, Step } from '../core/protocol.js'
import { isList } from '../core/values/guards.js'
import { selectOperation } from './query.js'

/** Compiles the list of queries that a logical operator takes. */
export const compileTerms = (site: Site, queries: unknown, key: string): Step[] | false =>
  isList(queries) && queries.map((query, index) => site.compile({ ...site, ...selectOperation }, query, key, index))
