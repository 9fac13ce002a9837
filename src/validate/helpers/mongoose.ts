import { isCommand } from '../../core/compile.js'
import { failSpec } from '../../core/errors.js'
import type { Key } from '../../core/protocol.js'
import { read } from '../../core/values/access.js'
import { isList, isPlain, isString, type PlainMap } from '../../core/values/guards.js'
import { mapFallback } from './drop-fields.js'

/** The options of a Mongoose field that say nothing about which values are valid. */
const STORAGE_OPTIONS = ['index', 'unique', 'sparse', 'select', 'ref', 'immutable', 'alias', 'expires']

const CONVERTERS: PlainMap = { trim: '`$TRIM`', lowercase: '`$LOWER`', uppercase: '`$UPPER`' }

/** As in Mongoose, a `type` that holds a `type` itself is a field of that name. */
export const isMongooseField = (short: unknown): short is PlainMap =>
  isPlain(short) && Object.hasOwn(short, 'type') && !(isPlain(short.type) && Object.hasOwn(short.type, 'type'))

/** Mongoose lets a message follow a setting, as in `min: [18, 'Too young']`. */
const settingOf = (given: unknown): [setting: unknown, message?: string] =>
  isList(given) ? [given[0], given[1] as string] : [given]

const withMessage = (message: unknown, spec: unknown): unknown =>
  isString(message) ? ['`$MESSAGE`', message, spec] : spec

const checkFor = (name: string, given: unknown, path: Key[], expand: (short: unknown) => unknown): unknown => {
  const [setting, message] = name === 'enum' ? [read(given, 'values'), read(given, 'message')] : settingOf(given)
  if (name === 'enum')
    return withMessage(message, ['`$EXACT`', ...Object.values(isList(setting) ? setting : (given as object))])
  if (name === 'match') return withMessage(message, expand(setting))
  if (name === 'min' || name === 'max') return withMessage(message, ['`$RANGE`', { [name]: setting }])
  if (/^(min|max)[lL]ength$/.test(name)) return withMessage(message, ['`$LEN`', { [name.slice(0, 3)]: setting }])
  return failSpec({ path: [...path, name] }, 'Write this Mongoose option as a spec, since shape does not know it')
}

/** The spec of a field in Mongoose's form, `{ type, required, default, enum, min, max, match }`. */
export const readMongooseField = (field: PlainMap, path: Key[], expand: (short: unknown) => unknown): unknown => {
  const { type, required: requirement, default: fallback, ...settings } = field
  const [isRequired, message] = settingOf(requirement)
  if (typeof isRequired === 'function') checkFor('required', requirement, path, expand)
  const names = Object.keys(settings).filter((name) => settings[name] !== undefined && !STORAGE_OPTIONS.includes(name))
  const converters = names.flatMap((name) => (settings[name] && read(CONVERTERS, name)) || [])
  const checks = names
    .filter((name) => !read(CONVERTERS, name))
    .map((name) => checkFor(name, settings[name], path, expand))
  // Only a required string refuses to be empty.
  const base = type === String && !isRequired ? '`$TEXT`' : expand(type)
  const typed = isRequired ? withMessage(message, isCommand(base) ? base : ['`$REQUIRED`', base]) : base
  const steps = [...converters, typed, ...checks]
  const valid = steps.length > 1 ? ['`$PIPE`', ...steps] : typed
  const present = isRequired ? valid : ['`$NULLABLE`', valid]

  // Mongoose casts a default, and `Date.now` is the common one.
  if (fallback !== undefined)
    return [
      '`$DEFAULT`',
      type === Date && fallback !== null ? mapFallback(fallback, (time) => new Date(time as number)) : fallback,
      present,
    ]
  return isRequired || isList(type) ? present : ['`$OPTIONAL`', present]
}
