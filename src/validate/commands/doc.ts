import { isMap } from '../../core/values/guards.js'
import { wrapper } from '../wrapper.js'

/**
 * `[$DOC, {title, description, examples, readOnly, writeOnly, ...}, spec]`: notes for tools. They change no result.
 *
 * @example validate('Ada', ['`$DOC`', { title: 'Name' }, '`$STRING`']) // => 'Ada'
 */
export const $DOC = wrapper('$DOC', 1, (step, _site, notes) => isMap(notes) && step)
