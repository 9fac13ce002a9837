import { isRegExp } from '../../checks/pattern.js'
import { checkDepth, failSpec } from '../../core/errors.js'
import { isList } from '../../core/values/guards.js'
import { mapInnerSpecs, type HelperOptions } from './inner-specs.js'

type Shaped<Short> = unknown extends Short
  ? unknown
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

const expandShorthand = (short: unknown, depth: number, options?: HelperOptions): unknown => {
  checkDepth(depth)
  if (isRegExp(short)) return ['`$LIKE`', short.flags ? [short.source, short.flags] : short.source]
  if (typeof short === 'function')
    return `\`$${commandFor(short) ?? failSpec({ path: [short.name] }, 'Use $TEST for a class that shape does not know')}\``
  if (isList(short) && short.length === 1) return ['`$CHILD`', expandShorthand(short[0], depth + 1, options)]
  return mapInnerSpecs(short, (inner) => expandShorthand(inner, depth + 1, options), options)
}

/**
 * Turns a shorthand into a spec: a constructor is its type, a list of one item is a list of those, and a RegExp is `$LIKE`.
 *
 * @example shape({ name: String, tags: [String] }) // => { name: '`$STRING`', tags: ['`$CHILD`', '`$STRING`'] }
 */
export const shape = <const Short>(shorthand: Short, options?: HelperOptions): Shaped<Short> =>
  expandShorthand(shorthand, 1, options) as never
