import type { FactoryOptions, Table } from '../core/protocol.js'
import type { After, TypesOf } from '../types/command-types.js'
import type { AnyCommand, Brought, KnownCommands, NameOf, Nested } from '../types/known-commands.js'
import type { FieldKey, Plain, Widen } from '../types/shapes.js'
import type { ValueAt } from '../types/value-at.js'

/** The types of the data around a position, from the nearest outwards. */
type Stack = readonly unknown[]

type Up<Around extends Stack> = Around extends readonly [unknown, ...infer Rest] ? Rest : []

/** The stack at the end of a path. `Around` is where one dot points. */
type Follow<Path, Root, Around extends Stack> = Path extends `..${infer Rest}`
  ? Follow<`.${Rest}`, Root, Up<Around>>
  : Path extends `.${infer Keys}`
    ? Descend<Keys, Around extends readonly [] ? [unknown] : Around>
    : Descend<Path, [Root]>

type Descend<Keys, Around extends Stack> = Keys extends ''
  ? Around
  : Keys extends `${infer Head}.${infer Rest}`
    ? Descend<Rest, [ValueAt<Around[0], Head, undefined>, ...Around]>
    : [ValueAt<Around[0], Keys, undefined>, ...Around]

type ItemOf<Source> = unknown extends Source
  ? unknown
  : Source extends readonly (infer Item)[]
    ? Item
    : Source extends object
      ? Source[keyof Source]
      : never

/** `Here` is the data at the position, `Around` the data that encloses it, and `Dot` what `.` means. */
type Of<Spec, Entries, Root, Here, Around extends Stack, Dot extends Stack = Around> = unknown extends Spec
  ? unknown
  : Spec extends string
    ? OfText<Spec, Entries, Root, Here, Dot>
    : Spec extends readonly unknown[]
      ? number extends Spec['length']
        ? unknown
        : OfList<Spec, NameOf<Spec[0]>, Entries, Root, Here, Around, Dot>
      : Spec extends number | boolean | bigint | Date | null | undefined
        ? Widen<Spec>
        : '~types' extends keyof Spec
          ? OfCommand<NameOf<Spec>, Entries, Here>
          : Spec extends Nested<infer Inner>
            ? Of<Inner, Entries, Here, Here, [], [Here]>
            : OfMap<
                {
                  -readonly [K in FieldKey<Spec>]: Of<
                    Spec[K],
                    Entries,
                    Root,
                    ValueAt<Here, [K], undefined>,
                    [Here, ...Around]
                  >
                },
                keyof Spec
              >

type OfMap<Fields, Keys> = Plain<
  { [K in keyof Fields as Presence<Fields[K]> extends 'required' ? K : never]: Fields[K] } & {
    [K in keyof Fields as Presence<Fields[K]> extends 'optional' ? K : never]?: Fields[K]
  } & ([Extract<Keys, `\`$${'MERGE' | 'PACK'}${string}`>] extends [never] ? unknown : Record<string, unknown>)
>

type Presence<Type> = unknown extends Type
  ? 'required'
  : [Type] extends [undefined]
    ? 'omitted'
    : undefined extends Type
      ? 'optional'
      : 'required'

type OfText<Text, Entries, Root, Here, Dot extends Stack> = string extends Text
  ? unknown
  : Text extends `\`${infer Path}\``
    ? Path extends `${string}\`${string}`
      ? string
      : [NameOf<Text>] extends [never]
        ? Follow<Path, Root, Dot>[0]
        : OfCommand<NameOf<Text>, Entries, Here>
    : string

type OfCommand<Name, Entries, Here> = Name extends '$COPY'
  ? Here
  : Name extends '$KEY' | '$BT' | '$DS' | '$WHEN'
    ? string
    : Name extends '$DELETE'
      ? undefined
      : Name extends '$COUNT' | '$SUM'
        ? number
        : Name extends '$AVG' | '$ADD' | '$SUB' | '$MUL' | '$DIV'
          ? number | undefined
          : Name extends '$FILTER' | '$SORT' | '$TAKE' | '$DISTINCT'
            ? ItemOf<Here>[]
            : Name extends '$GROUP'
              ? Record<string, ItemOf<Here>[]>
              : Name extends '$GETALL' | '$FLAT'
                ? unknown[]
                : TypesOf<Name, Entries> extends infer Types extends { converts: true }
                  ? After<Types, Here>
                  : unknown

type OfList<Spec extends readonly unknown[], Name, Entries, Root, Here, Around extends Stack, Dot extends Stack> = [
  Name,
] extends [never]
  ? Exclude<Of<Spec[number], Entries, Root, ItemOf<Here>, [Here, ...Around]>, undefined>[]
  : Name extends '$ROOT'
    ? Of<Spec[1], Entries, Here, Here, [], [Here]>
    : Name extends '$EACH'
      ? OfEach<Spec[2], Entries, Root, SourceAt<Spec[1], Root, [Here, ...Around], Dot>>
      : Spec extends readonly [unknown, ...infer Args]
        ? Name extends '$PIPE'
          ? OfPipe<Args, Entries, Root, Here, Around, Dot>
          : Name extends '$IF'
            ? | Of<Spec[2], Entries, Root, Here, Around, Dot>
              | (Spec['length'] extends 4 ? Of<Spec[3], Entries, Root, Here, Around, Dot> : undefined)
            : Name extends '$ALT'
              ? OfAlt<Args, Entries, Root, Here, Around, Dot>
              : Name extends '$APPLY'
                ? Spec[1] extends (...args: never[]) => infer Made
                  ? Made
                  : unknown
                : Name extends '$FORMAT' | '$REF' | '$DEFS' | '$COPY' | '$KEY' | '$DELETE' | '$MERGE'
                  ? unknown
                  : OfCommand<
                      Name,
                      Entries,
                      Spec['length'] extends 3
                        ? Of<Spec[2], Entries, Root, Here, Around, Dot>
                        : Spec['length'] extends 2
                          ? Here
                          : unknown
                    >
        : never

/** A `.name` that the data under this key does not have means the sibling. */
type SourceAt<Path, Root, Own extends Stack, Dot extends Stack> = unknown extends Follow<Path, Root, Own>[0]
  ? Path extends `.${string}`
    ? Path extends '.' | `..${string}`
      ? [unknown]
      : Follow<Path, Root, Dot>
    : [unknown]
  : Follow<Path, Root, Own>

type OfEach<Template, Entries, Root, From extends Stack> = Exclude<
  Of<Template, Entries, Root, ItemOf<From[0]>, From, [ItemOf<From[0]>, ...From]>,
  undefined
>[]

type OfPipe<Steps, Entries, Root, Here, Around extends Stack, Dot extends Stack> = Steps extends readonly [
  infer First,
  ...infer Rest,
]
  ? Of<First, Entries, Root, Here, Around, Dot> extends infer Next
    ? OfPipe<
        Rest,
        Entries,
        Root,
        Next,
        Around,
        Rest extends readonly [string | AnyCommand, ...unknown[]] ? [Next, ...Around] : Dot
      >
    : never
  : Here

type OfAlt<Specs, Entries, Root, Here, Around extends Stack, Dot extends Stack> = Specs extends readonly [
  infer First,
  ...infer Rest,
]
  ? Of<First, Entries, Root, Here, Around, Dot> extends infer Found
    ? unknown extends Found
      ? unknown
      : | NonNullable<Found>
        | ([Extract<Found, null | undefined>] extends [never] ? never : OfAlt<Rest, Entries, Root, Here, Around, Dot>)
    : never
  : undefined

/** The type that a transform gives for a spec. Paths resolve against `Data`, and are `unknown` where it does not tell. */
export type Transformed<Spec, Data = unknown, Commands extends Table = []> = Of<
  Spec,
  Commands[number] | Brought<Spec>,
  Data,
  Data,
  [],
  [Data]
>

/** A compiled transform. */
export interface Transformer<Spec = unknown, Commands extends Table = []> extends Pick<
  Nested<Spec, Commands>,
  '~from'
> {
  <Data = unknown>(data: Data): Transformed<Spec, Data, Commands>
}

export interface TransformerFactory {
  <const Spec, const Commands extends Table = []>(
    spec: Spec & KnownCommands<Spec, Commands>,
    commands?: readonly [...Commands] | FactoryOptions,
    options?: FactoryOptions,
  ): Transformer<Spec, Commands>
}
