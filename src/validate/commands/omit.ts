import { wrapper } from '../wrapper.js'

/**
 * `[$OMIT, spec]`: checks the value, then leaves it out.
 *
 * @example validate({ terms: true }, { terms: ['`$OMIT`', ['`$EXACT`', true]] }) // => {}
 */
export const $OMIT = wrapper('$OMIT', 0, (step) => (value, scope) => void step(value, scope))
