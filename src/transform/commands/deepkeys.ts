import { guardDepth } from '../../core/depth.js'
import { checkDepth } from '../../core/errors.js'
import type { Scope } from '../../core/protocol.js'
import { enter } from '../../core/scope.js'
import { isContainer, isList } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { argumentCommand } from '../converter.js'
import { compileRenaming } from '../renaming.js'

/**
 * `[$DEEPKEYS, keySpec, spec?]`: as `$MAPKEYS`, for every plain map at any depth, also inside lists.
 *
 * @example transform({ the_list: [{ item_id: 1 }] }, [$DEEPKEYS, $CAMEL]) // => { theList: [{ itemId: 1 }] }
 */
export const $DEEPKEYS = argumentCommand('$DEEPKEYS', (keySpec, site) => {
  const withNewKeys = compileRenaming(site, keySpec)
  const visit = (value: unknown, up: Scope, depth: number): unknown => {
    if (!isContainer(value)) return value
    checkDepth(depth)
    if (!isList(value)) return withNewKeys(value, up, (field, scope) => visit(field, scope, depth + 1))
    const scope = enter(value, up)
    return Array.from(value, (item, index) => ((scope.key = index), visit(item, scope, depth + 1)))
  }
  return guardDepth(site, (value, scope) => visit(value, scope, 1))
})

export const deepkeysDescription: BuiltIn = {
  command: $DEEPKEYS,
  usage: '[$DEEPKEYS, keySpec, spec?]',
  role: 'converter',
  parameters: ['spec', 'spec'],
}
