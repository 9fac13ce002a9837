import { siblingsOf } from '../../checks/clean-value.js'
import { noteBlank } from '../../core/blank.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { exportInner } from '../../describe/exporter.js'
import { wrapper } from '../wrapper.js'

/**
 * `[$OMIT, spec]`: checks the value, then leaves it out.
 *
 * @example validate({ terms: true }, { terms: [$OMIT, [$EXACT, true]] }) // => {}
 */
export const $OMIT = wrapper(
  '$OMIT',
  0,
  (step) => (value, scope) => {
    const output = noteBlank(step(value, scope), scope)
    if (scope.shape && !siblingsOf(scope).clean.has(scope.key!)) siblingsOf(scope).clean.set(scope.key!, output)
  },
  {},
)

export const omitDescription: BuiltIn = {
  command: $OMIT,
  usage: '[$OMIT, spec]',
  role: 'wrapper',
  parameters: ['spec'],
  omits: true,
  exportList: (exporter, part) => {
    const { schema } = exportInner(exporter, part)
    return { schema: exporter.io === 'input' ? schema : {}, changes: true }
  },
}
