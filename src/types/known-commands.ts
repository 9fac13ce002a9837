import type { Command, Table } from '../core/protocol.js'

/** The head of a list, in a pattern: `readonly [Head<'CHILD'>, infer Item]`. */
export type Head<Name extends string> = Quoted<Name> | { readonly name: `$${Name}` }

export type Quoted<Name extends string> = `\`$${Name}\``

/** A command as a value. */
export type AnyCommand = { readonly name: `$${string}` }

/** It has no member, so that two validators of one type stay assignable whatever their specs. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
export interface Source<Spec, Commands> {}

/** A validator, a transformer or a matcher, with the spec and the table that it was made from. Any other function has `unknown` for both. */
export interface Nested<Spec = unknown, Commands = unknown> {
  (data: never): unknown
  /** For the type checker only. */
  readonly '~from'?: Source<Spec, Commands>
}

export type FunctionOrClass = ((...args: never[]) => unknown) | (abstract new (...args: never[]) => unknown)

export interface ForeignSchema {
  readonly '~standard': unknown
}

type IsCommand<Spec> = '~types' extends keyof Spec ? (string extends keyof Spec ? false : true) : false

/** The commands that a spec holds as values. A nested validator counts as one. Past some depth it looks no further. */
export type Brought<Spec, Depth extends 0[] = []> = unknown extends Spec
  ? never
  : Spec extends string | number | boolean | null | undefined | Date | RegExp
    ? never
    : Depth['length'] extends 24
      ? never
      : Spec extends readonly unknown[]
        ? number extends Spec['length']
          ? never
          : Brought<Spec[number], [...Depth, 0]>
        : string extends keyof Spec
          ? never
          : '~types' extends keyof Spec
            ? Spec
            : '~from' extends keyof Spec
              ? Command<'$ROOT'>
              : Spec extends ForeignSchema | FunctionOrClass
                ? never
                : Brought<Spec[keyof Spec], [...Depth, 0]>

/** A command in the spelling that a spec uses. */
export type SpeltLike<Spec, Name extends string> = [Brought<Spec>] extends [never] ? Quoted<Name> : Command<`$${Name}`>

/** Commands whose first argument is literal text or data. */
type TakesLiteral = Head<
  'EQ' | 'NE' | 'IN' | 'NIN' | 'LIKE' | 'DEFAULT' | 'CATCH' | 'DOC' | 'MESSAGE' | 'ANNO' | 'SPLIT' | 'JOIN'
>

/** The name of the command that a piece of a spec is. Anything with a lower-case letter or a path's signs is none. */
export type NameOf<Spec> = Spec extends `\`$${infer Name}\``
  ? Name extends Uppercase<Name>
    ? Name extends '' | `${number}` | `${string}${'.' | ':' | '`' | '$' | ' ' | '~'}${string}`
      ? never
      : `$${Name}`
    : never
  : IsCommand<Spec> extends true
    ? Spec['name' & keyof Spec] & string
    : never

type UsedInList<Spec extends readonly unknown[]> = number extends Spec['length']
  ? never
  : Spec[0] extends Head<'EXACT'>
    ? NameOf<Extract<Spec[0], string>>
    : Spec extends readonly [TakesLiteral, infer Literal, ...infer Rest]
      ? NameOf<Extract<Spec[0], string>> | UsedInLiteral<Literal> | Used<Rest[number]>
      : Used<Spec[number]>

type UsedInLiteral<Literal> = Literal extends { '`$FIELD`': string }
  ? '`$FIELD~`' extends keyof Literal
    ? never
    : '$FIELD'
  : never

type KeyedIn<Key> = Key extends Quoted<`${infer Name}~`> ? `$${Name}` : never

type Used<Spec> = unknown extends Spec
  ? never
  : Spec extends string
    ? NameOf<Spec>
    : Spec extends readonly unknown[]
      ? UsedInList<Spec>
      : Spec extends Date | RegExp | ForeignSchema | FunctionOrClass
        ? never
        : Spec extends object
          ? true extends IsCommand<Spec> | (string extends keyof Spec ? true : never)
            ? never
            : {
                [K in keyof Spec]-?:
                  | Exclude<NameOf<K>, '$OPEN' | '$KEY' | '$VAL' | KeyedIn<keyof Spec>>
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
