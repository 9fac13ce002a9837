import { checkDepth } from '../../core/errors.js'
import { read } from '../../core/values/access.js'
import { isPlain } from '../../core/values/guards.js'
import type { CommandKey } from '../../types/shapes.js'
import { dropFields } from './edit-map.js'
import { isWrapper, layoutOfList, mapInnerSpecs, type HelperOptions } from './inner-specs.js'

type Flag = 'readOnly' | 'writeOnly'

type IsFlagged<Spec, F extends Flag> = Spec extends readonly ['`$DOC`', Record<F, true>, unknown]
  ? true
  : Spec extends readonly [Exclude<CommandKey, never>, ...unknown[], infer Inner]
    ? Spec[0] extends '`$CHILD`' | '`$ONE`'
      ? false
      : IsFlagged<Inner, F>
    : false

type Without<Spec, F extends Flag> = Spec extends readonly unknown[]
  ? { [K in keyof Spec]: Without<Spec[K], F> }
  : Spec extends Date | ((...args: never[]) => unknown)
    ? Spec
    : Spec extends object
      ? { [K in keyof Spec as IsFlagged<Spec[K], F> extends true ? never : K]: Without<Spec[K], F> }
      : Spec

const isFlagged = (spec: unknown, flag: Flag, options?: HelperOptions): boolean =>
  isWrapper(spec, options) &&
  ((layoutOfList(spec, options)!.parameters![0] === 'notes' && read(spec[1], flag) === true) ||
    isFlagged(spec.at(-1), flag, options))

const without = (spec: unknown, flag: Flag, options?: HelperOptions, depth = 1): unknown =>
  mapInnerSpecs(
    isPlain(spec) ? dropFields(spec, (key) => isFlagged(spec[key], flag, options)) : spec,
    (inner) => without(inner, flag, options, checkDepth(depth) + 1),
    options,
  )

/**
 * A spec for what is read: without the fields, at any depth, whose `$DOC` says `writeOnly`.
 *
 * @example readable({ name: '', password: ['`$DOC`', { writeOnly: true }, ''] }) // => { name: '' }
 */
export const readable = <const Spec>(spec: Spec, options?: HelperOptions): Without<Spec, 'writeOnly'> =>
  without(spec, 'writeOnly', options) as never

/**
 * A spec for what is written: without the fields, at any depth, whose `$DOC` says `readOnly`.
 *
 * @example writable({ id: ['`$DOC`', { readOnly: true }, 0], name: '' }) // => { name: '' }
 */
export const writable = <const Spec>(spec: Spec, options?: HelperOptions): Without<Spec, 'readOnly'> =>
  without(spec, 'readOnly', options) as never
