import type { Table } from '../core/protocol.js'

/** The head of a list, in a pattern: `readonly [Head<'CHILD'>, infer Item]`. */
export type Head<Name extends string> = `\`$${Name}\``

/** Commands whose first argument is literal text or data. */
type TakesLiteral =
  `\`$${'EQ' | 'NE' | 'IN' | 'NIN' | 'LIKE' | 'DEFAULT' | 'CATCH' | 'DOC' | 'MESSAGE' | 'ANNO' | 'SPLIT' | 'JOIN'}\``

/** The name of the command that a piece of a spec is. Anything with a lower-case letter or a path's signs is none. */
export type NameOf<Spec> = Spec extends `\`$${infer Name}\``
  ? Name extends Uppercase<Name>
    ? Name extends '' | `${number}` | `${string}${'.' | ':' | '`' | '$' | ' '}${string}`
      ? never
      : `$${Name}`
    : never
  : never

type UsedInList<Spec extends readonly unknown[]> = number extends Spec['length']
  ? never
  : Spec[0] extends '`$EXACT`'
    ? '$EXACT'
    : Spec extends readonly [TakesLiteral, infer Literal, ...infer Rest]
      ? NameOf<Spec[0]> | UsedInLiteral<Literal> | Used<Rest[number]>
      : Used<Spec[number]>

type UsedInLiteral<Literal> = Literal extends { '`$FIELD`': string } ? '$FIELD' : never

type Used<Spec> = unknown extends Spec
  ? never
  : Spec extends string
    ? NameOf<Spec>
    : Spec extends readonly unknown[]
      ? UsedInList<Spec>
      : Spec extends Date | RegExp | ((...args: never[]) => unknown)
        ? never
        : Spec extends object
          ? string extends keyof Spec
            ? never
            : {
                [K in keyof Spec]-?:
                  | Exclude<NameOf<K>, '$OPEN' | '$KEY' | '$VAL'>
                  | (K extends TakesLiteral ? UsedInLiteral<Spec[K]> : Used<Spec[K]>)
              }[keyof Spec]
          : never

type Absent<Spec, Names extends string> = Exclude<Used<Spec>, Names | `${Names}${number}`>

/** `unknown` when the table has every command of the spec. Otherwise a type that no spec has, and that names the others. */
export type KnownCommands<Spec, Commands extends Table> = string extends Commands[number]['name']
  ? unknown
  : [Absent<Spec, Commands[number]['name']>] extends [never]
    ? unknown
    : Record<`Add ${Absent<Spec, Commands[number]['name']>} to the command table`, never>
