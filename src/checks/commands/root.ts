import type { Command } from '../../core/protocol.js'
import { rootKeeper } from '../../core/root.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { bodyOf } from '../../describe/part.js'

/**
 * `[$ROOT, spec]`: inside, paths count from this value. It is how JSON writes a nested validator, transformer or matcher that has a path from its root.
 *
 * @example transform({ a: { b: 1 } }, { a: [$ROOT, { c: '`b`' }] }) // => { a: { c: 1 } }
 */
export const $ROOT: Command<'$ROOT'> = rootKeeper

export const rootDescription: BuiltIn = {
  command: $ROOT,
  usage: '[$ROOT, spec]',
  role: 'root',
  parameters: ['spec'],
  isTransparent: true,
  exportList: (exporter, part) => exporter.part(bodyOf(part)),
}
