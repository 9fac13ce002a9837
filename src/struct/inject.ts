import { isCommand } from '../core/compile.js'
import { TransformError } from '../core/errors.js'
import { splitText } from '../core/interpolate.js'
import type { Issue, Table } from '../core/protocol.js'
import { read } from '../core/values/access.js'
import { isString } from '../core/values/guards.js'
import { lookUpPath } from '../data/getpath.js'
import type { CallOptions } from '../data/injection.js'
import { unescapePath } from '../data/path-forms.js'
import { walk } from '../data/walk.js'
import type { Loose } from '../types/loose.js'
import { runHooked, type InjectMode } from './hooks/hooked-transform.js'
import { settle } from './hooks/settle.js'

/** With no table to say what is a command, every name in the spec is one, and the store says what it means. */
const namesIn = (spec: unknown): Table => {
  const names = new Set<string>()
  walk(spec, (key, value) => {
    for (const text of [key, ...(isString(value) ? splitText(value) : [])])
      if (isCommand(text)) names.add(text.slice(1, -1))
    return value
  })
  return [...names].map((name) => ({ name }))
}

/**
 * Fills in the references of `spec` from `store`, in place. A `$NAME` that the store holds as a function is called.
 *
 * @example inject({ greeting: 'Hello `name`' }, { name: 'Ada' }) // => { greeting: 'Hello Ada' }
 */
export const inject = (spec: unknown, store: unknown, options: CallOptions = {}): Loose => {
  const issues: Issue[] = []
  const top = { node: read(store, '$TOP') ?? store, issues }
  const lookUp: InjectMode['lookUp'] = (path, injection) =>
    lookUpPath(store, unescapePath(path), injection.prior ? injection : { ...injection, dparent: top.node })
  return settle(runHooked(spec, top, namesIn(spec), store, options, { lookUp }), issues, options, TransformError)
}
