import { wrapper } from '../wrapper.js'

/**
 * `[$NULLABLE, spec]`: the value may be null.
 *
 * @example validate(null, ['`$NULLABLE`', '`$STRING`']) // => null
 */
export const $NULLABLE = wrapper(
  '$NULLABLE',
  0,
  (step) => (value, scope) => (value === null ? value : step(value, scope)),
)
