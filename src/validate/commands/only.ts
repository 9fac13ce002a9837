import { isStringList } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { orWhenMissing } from '../presence.js'
import { wrapper } from '../wrapper.js'

/**
 * `[$ONLY, [groups], spec]`: the value may be missing, unless `options.groups` names one of the groups.
 *
 * @example validate({}, { id: [$ONLY, ['update'], $INTEGER] }, { groups: ['create'] }) // => {}
 */
export const $ONLY = wrapper(
  '$ONLY',
  1,
  (step, site, groups) =>
    isStringList(groups) && (groups.some((group) => site.groups?.includes(group)) ? step : orWhenMissing(step, site)),
)

export const onlyDescription: BuiltIn = {
  command: $ONLY,
  usage: '[$ONLY, [groups], spec]',
  role: 'wrapper',
  parameters: ['value', 'spec'],
}
