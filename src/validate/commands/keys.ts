import { enter } from '../../core/scope.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { faultyKeys, mapRule } from '../map-rule.js'

/**
 * `{$KEYS: spec}`: every key of the map passes `spec`. It renames none.
 *
 * @example validate({ de: 1 }, { ...keyed($KEYS, [$LEN, 2]), ...keyed($CHILD, $NUMBER) }) // => { de: 1 }
 */
export const $KEYS = mapRule('$KEYS', (spec, site) => {
  const step = site.compile({ ...site, tags: undefined }, spec, '`$KEYS`')
  return (_has, map, up, count) => {
    const faulty = faultyKeys(up, count)
    const scope = enter(map, up)
    for (const key of Object.keys(map)) if (map[key] !== undefined && !faulty.has(key)) step((scope.key = key), scope)
  }
})

export const keysDescription: BuiltIn = {
  command: $KEYS,
  usage: '{$KEYS: spec}',
  role: 'rule',
  parameters: ['spec', 'spec'],
  exportArgument: (exporter, spec) => ({ type: 'object', propertyNames: exporter.side('input').part(spec).schema }),
}
