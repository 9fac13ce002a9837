import { isMap } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { exportAnnotated } from '../../describe/exporter.js'
import { asJson } from '../../describe/keywords.js'
import { partAt } from '../../describe/part.js'
import { ANNOTATIONS } from '../../describe/schema.js'
import { wrapper } from '../wrapper.js'

/**
 * `[$DOC, {title, description, examples, readOnly, writeOnly, ...}, spec]`: notes for tools. They change no result.
 *
 * @example validate('Ada', [$DOC, { title: 'Name' }, $STRING]) // => 'Ada'
 */
export const $DOC = wrapper('$DOC', 1, (step, _site, notes) => isMap(notes) && step, {})

export const docDescription: BuiltIn = {
  command: $DOC,
  usage: '[$DOC, {title, description, examples, readOnly, writeOnly, ...}, spec]',
  role: 'wrapper',
  parameters: ['notes', 'spec'],
  isTransparent: true,
  exportList: (exporter, part) =>
    exportAnnotated(
      exporter,
      part,
      Object.fromEntries(ANNOTATIONS.map((note) => [note, asJson(partAt(part, 1, note).spec)])),
    ),
}
