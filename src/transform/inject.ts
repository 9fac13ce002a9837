import { isCommand } from '../core/compile.js'
import { lookUpPath } from '../core/data/getpath.js'
import { walk } from '../core/data/walk.js'
import { TransformError } from '../core/errors.js'
import type { CallOptions } from '../core/hooks/injection.js'
import { settle } from '../core/hooks/settle.js'
import { splitText } from '../core/interpolate.js'
import type { Loose } from '../core/loose.js'
import { unescapePath } from '../core/path-forms.js'
import type { Issue, Table } from '../core/protocol.js'
import { read } from '../core/values/access.js'
import { isString } from '../core/values/guards.js'
import { runHooked, type InjectMode } from './hooked.js'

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
