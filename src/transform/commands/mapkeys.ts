import { report } from '../../core/report.js'
import { isMap } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { argumentCommand } from '../converter.js'
import { compileRenaming } from '../renaming.js'

/**
 * `[$MAPKEYS, keySpec, spec?]`: the map with `keySpec` run on each key, which is `.` there. Two keys that become the same are an error.
 *
 * @example transform({ user_id: 1 }, [$MAPKEYS, $CAMEL]) // => { userId: 1 }
 */
export const $MAPKEYS = argumentCommand('$MAPKEYS', (keySpec, site) => {
  const withNewKeys = compileRenaming(site, keySpec)
  return (value, scope) => {
    if (isMap(value)) return withNewKeys(value, scope, (field) => field)
    return value == null ? value : report(value, scope, { expected: 'map' })
  }
})

export const mapkeysDescription: BuiltIn = {
  command: $MAPKEYS,
  usage: '[$MAPKEYS, keySpec, spec?]',
  role: 'converter',
  parameters: ['spec', 'spec'],
  takes: 'map',
  gives: 'map',
}
