import { isRegExp } from '../../checks/pattern.js'
import { isAnyCommand } from '../../core/compile.js'
import { checkDepth, failSpec } from '../../core/errors.js'
import type { Key } from '../../core/protocol.js'
import { isList, isString } from '../../core/values/guards.js'
import { isMapSpec, nestedIn } from '../../describe/spelling.js'
import type { AnyCommand, ForeignSchema } from '../../types/known-commands.js'
import { mapInnerSpecs, mapValues, type HelperOptions } from './inner-specs.js'
import { isMongooseField, readMongooseField } from './mongoose.js'

type Shaped<Short> = unknown extends Short
  ? unknown
  : Short extends AnyCommand | ForeignSchema
    ? Short
    : Short extends RegExp
      ? readonly ['`$LIKE`', string]
      : Short extends (...args: never[]) => unknown
        ? ByConstructor<Short>
        : Short extends readonly [infer Item]
          ? readonly ['`$CHILD`', Shaped<Item>]
          : Short extends Date
            ? Short
            : Short extends object
              ? { [K in keyof Short]: Shaped<Short[K]> }
              : Short

type MongooseShaped<Short> = Short extends readonly [infer Item]
  ? readonly ['`$CHILD`', Item extends { type: unknown } ? MongooseValue<Item> : MongooseShaped<Item>]
  : Short extends
        readonly unknown[] | ((...args: never[]) => unknown) | AnyCommand | RegExp | Date | string | number | boolean
    ? Shaped<Short>
    : {
        [K in keyof Short]: MongooseField<
          Short[K] extends AnyCommand | ((...args: never[]) => unknown) ? { type: Short[K] } : Short[K]
        >
      }

type MongooseValue<Field extends { type: unknown }> = Field extends { enum: readonly (infer Option)[] }
  ? readonly ['`$EXACT`', Option]
  : MongooseShaped<Field['type']>

type MongooseField<Field> = Field extends { type: infer Type }
  ? Type extends { type: unknown }
    ? MongooseShaped<Field>
    : Field extends { required: true | readonly [true, string] }
      ? MongooseValue<Field>
      : Field extends { default: unknown }
        ? readonly ['`$DEFAULT`', unknown, readonly ['`$NULLABLE`', MongooseValue<Field>]]
        : readonly ['`$OPTIONAL`', readonly ['`$NULLABLE`', MongooseValue<Field>]]
  : MongooseShaped<Field>

type Constructors = {
  '`$STRING`': StringConstructor
  '`$NUMBER`': NumberConstructor
  '`$BOOLEAN`': BooleanConstructor
  '`$DATE`': DateConstructor
  '`$BIGINT`': BigIntConstructor
  '`$LIST`': ArrayConstructor
  '`$MAP`': ObjectConstructor
  '`$FUNCTION`': FunctionConstructor
}

type ByConstructor<Short> = Short extends Constructors[keyof Constructors]
  ? { [K in keyof Constructors]: Short extends Constructors[K] ? K : never }[keyof Constructors]
  : Short

const commandFor = (constructor: unknown): string | undefined =>
  ['STRING', 'NUMBER', 'BOOLEAN', 'DATE', 'BIGINT', 'LIST', 'MAP', 'FUNCTION'][
    ([String, Number, Boolean, Date, BigInt, Array, Object, Function] as unknown[]).indexOf(constructor)
  ]

export interface ShapeOptions extends HelperOptions {
  /** Reads it as a Mongoose schema: `{ type: String, required: true }` is one field, and any other is optional. */
  mongoose?: boolean
}

const expandShorthand = (short: unknown, path: Key[], options?: ShapeOptions): unknown => {
  checkDepth(path.length + 1)
  const expand = (inner: unknown, key: Key = 0): unknown => expandShorthand(inner, [...path, key], options)
  if (nestedIn(short)) return short
  if (isRegExp(short)) return ['`$LIKE`', short.flags ? [short.source, short.flags] : short.source]
  if (typeof short === 'function')
    return `\`$${commandFor(short) ?? failSpec({ path: [short.name] }, 'Use $INSTANCEOF for a class that shape does not know')}\``
  if (isList(short) && short.length === 1) {
    const item =
      options?.mongoose && isMongooseField(short[0])
        ? readMongooseField({ ...short[0], required: true }, path, expand)
        : expand(short[0])
    return ['`$CHILD`', item]
  }
  if (!options?.mongoose || !isMapSpec(short)) return mapInnerSpecs(short, expand, options)
  return mapValues(short, (field, key) => {
    const settings = typeof field === 'function' || (isAnyCommand(field) && !isString(field)) ? { type: field } : field
    return isMongooseField(settings)
      ? readMongooseField(settings, [...path, key], (inner) => expand(inner, key))
      : expand(field, key)
  })
}

/**
 * Turns a shorthand into a spec: a constructor is its type, a list of one item is a list of those, and a RegExp is `$LIKE`.
 *
 * @example shape({ name: String, tags: [String] }) // => { name: '`$STRING`', tags: ['`$CHILD`', '`$STRING`'] }
 */
export const shape = <const Short, const Given extends ShapeOptions = HelperOptions>(
  shorthand: Short,
  options?: Given,
): Given extends { mongoose: true } ? MongooseShaped<Short> : Shaped<Short> =>
  expandShorthand(shorthand, [], options) as never
