import { toJSON } from '../../core/compile.js'
import type { Command } from '../../core/protocol.js'
import { report } from '../../core/report.js'
import { isString } from '../../core/values/guards.js'
import { refuse, type Conversion } from '../convert.js'

export const ofText =
  (conversion: (text: string) => unknown): Conversion =>
  (value) =>
    isString(value) ? conversion(value) : refuse('string', 'type')

/* @__NO_SIDE_EFFECTS__ */
export const textConverter = <Name extends string>(
  name: Name,
  conversion: (text: string) => string,
): Command<Name> => ({
  name,
  toJSON,
  value: (site) =>
    site.op !== 'select' &&
    ((value, scope) =>
      isString(value) ? conversion(value) : value == null ? value : report(value, scope, { expected: 'string' })),
})

export const capitalize = (text: string): string => text.replace(/^./su, (first) => first.toUpperCase())

/** The words of a name in any style, in lower case. An acronym keeps the `s` of its plural. */
export const wordsOf = (text: string): string[] =>
  text
    .replace(/(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}(?!s(?!\p{Ll}))\p{Ll})/gu, ' ')
    .toLowerCase()
    .split(/[^\p{L}\p{M}\p{N}]/u)
    .filter(Boolean)

/** Undoes what keyboards add: outer spaces, direction marks, odd spaces, full-width forms and the minus sign. */
export const asTyped = (text: string): string =>
  /[^!-~]/.test(text)
    ? text
        .replace(/[\u061c\u200e\u200f]/g, '')
        .trim()
        .replace(/\s/g, ' ')
        .replace(/[！-～−]/g, (wide) => (wide === '−' ? '-' : wide.normalize('NFKC')))
    : text
