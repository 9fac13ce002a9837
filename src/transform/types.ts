import type { FactoryOptions, Table } from '../core/protocol.js'
import type { After, TypesOf } from '../types/command-types.js'
import type { AnyCommand, Brought, Head, KnownCommands, NameOf, Nested } from '../types/known-commands.js'
import type { CommandKey, FieldKey, Plain, Widen } from '../types/shapes.js'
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

/** A name of a `$FOR` or a `$LET`. It travels among the table's entries. */
interface Named<Name, From extends Stack> {
  name: Name
  from: From
}

type Declaring<Entries, Name, From extends Stack> = Exclude<Entries, { name: Name }> | Named<Name, From>

/** The same for a path that may start with a name. */
type FollowNamed<Path, Entries, Root, Around extends Stack> = (
  Path extends `${infer Head}.${infer Rest}` ? [Head, Rest] : [Path, '']
) extends [infer Name extends `@${string}`, infer Keys]
  ? [Extract<Entries, { name: Name }>] extends [never]
    ? Follow<Path, Root, Around>
    : Extract<Entries, { name: Name }> extends Named<unknown, infer From>
      ? Descend<Keys, From>
      : never
  : Follow<Path, Root, Around>

type Descend<Keys, Around extends Stack> = Keys extends ''
  ? Around
  : Keys extends `${infer Head}.${infer Rest}`
    ? Descend<Rest, [ValueAt<Around[0], Head, undefined>, ...Around]>
    : [ValueAt<Around[0], Keys, undefined>, ...Around]

type ItemOf<Source> = unknown extends Source
  ? unknown
  : Source extends readonly (infer Item)[]
    ? Item
    : Source extends ReadonlySet<infer Item> | ReadonlyMap<unknown, infer Item>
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
        ? FollowNamed<Path, Entries, Root, Dot>[0]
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
          : Name extends '$FILTER' | '$SORT' | '$TAKE' | '$DISTINCT' | '$DISTINCTBY' | '$REVERSE'
            ? ItemOf<Here>[]
            : Name extends '$GROUP'
              ? Record<string, ItemOf<Here>[]>
              : Name extends '$GETALL' | '$FLAT'
                ? unknown[]
                : OfRareCommand<Name, Entries, Here>

type OfList<Spec extends readonly unknown[], Name, Entries, Root, Here, Around extends Stack, Dot extends Stack> = [
  Name,
] extends [never]
  ? Exclude<Of<Spec[number], Entries, Root, ItemOf<Here>, [Here, ...Around]>, undefined>[]
  : Name extends '$ROOT'
    ? Of<Spec[1], Entries, Here, Here, [], [Here]>
    : Name extends '$EACH'
      ? OfEach<
          Spec[2],
          Entries,
          Root,
          Spec[1] extends `@${string}`
            ? FollowNamed<Spec[1], Entries, Root, Dot>
            : SourceAt<Spec[1], Root, [Here, ...Around], Dot>
        >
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
                  : Name extends '$FOR' | '$LET' | '$LOOKUP' | '$CASE' | '$PATCH' | '$ITEM'
                    ? OfReshaping<Spec, Name, Entries, Root, Here, Around, Dot>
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

type OfRareCommand<Name, Entries, Here> = Name extends '$MATCHES'
  ? boolean
  : Name extends '$MIN' | '$MAX'
    ? unknown extends Here
      ? unknown
      : NonNullable<ItemOf<Here>> | undefined
    : Name extends '$ENTRIES'
      ? { key: Here extends ReadonlyMap<infer K, unknown> ? K : string; value: Exclude<ItemOf<Here>, undefined> }[]
      : Name extends '$FROMENTRIES'
        ? Record<string, Exclude<ValueAt<ItemOf<Here>, ['value']>, undefined>>
        : Name extends '$MAPKEYS'
          ? unknown extends Here
            ? unknown
            : Record<string, ItemOf<Here>> | Extract<Here, null | undefined>
          : TypesOf<Name, Entries> extends infer Types extends { converts: true }
            ? After<Types, Here>
            : unknown

type OfReshaping<
  Spec extends readonly unknown[],
  Name,
  Entries,
  Root,
  Here,
  Around extends Stack,
  Dot extends Stack,
> = Name extends '$FOR'
  ? (
      Spec[2] extends `\`${infer Path}\``
        ? [NameOf<Spec[2]>] extends [never]
          ? FollowNamed<Path, Entries, Root, Dot>
          : never
        : never
    ) extends infer ByPath extends Stack
    ? OfFor<
        Spec,
        Entries,
        Root,
        [ByPath] extends [never] ? [Of<Spec[2], Entries, Root, Here, Around, Dot>, ...Around] : ByPath
      >
    : never
  : Name extends '$LET'
    ? Of<Spec[2], WithValues<Spec[1], Entries, Root, Here, Around, Dot>, Root, Here, Around, Dot>
    : Name extends '$LOOKUP'
      ? ItemOf<Of<Spec[1], Entries, Root, Here, Around, Dot>> | undefined
      : Name extends '$CASE'
        ? | OfCase<Spec[1], Spec[2], Entries, Root, Here, Around, Dot>
          | (unknown extends Here ? null | undefined : Extract<Here, null | undefined>)
        : (Spec['length'] extends 3 ? Of<Spec[2], Entries, Root, Here, Around, Dot> : Here) extends infer Given
          ? Name extends '$PATCH'
            ? OfPatch<Spec[1], Entries, Root, Given, Around>
            : OfItem<Given, Spec[1]>
          : never

type OfFor<Spec extends readonly unknown[], Entries, Root, From extends Stack> = OfEach<
  Spec[3],
  Declaring<Entries, Spec[1], [ItemOf<From[0]>, ...From]>,
  Root,
  From
>

/** A type has no order of keys, so each value sees the others, as far as a few rounds of this tell. */
type WithValues<Specs, Entries, Root, Here, Around extends Stack, Dot extends Stack, Rounds extends 0[] = []> =
  | Exclude<Entries, { name: keyof Specs }>
  | {
      [K in keyof Specs]: Named<
        K,
        [
          Rounds['length'] extends 4
            ? unknown
            : Of<
                Specs[K],
                [Exclude<keyof Specs, K>] extends [never]
                  ? Entries
                  : WithValues<Omit<Specs, K>, Entries, Root, Here, Around, Dot, [...Rounds, 0]>,
                Root,
                Here,
                Around,
                Dot
              >,
          ...Around,
        ]
      >
    }[keyof Specs]

/** Each branch sees the members of a union that have its tag. */
type OfCase<Field, Branches, Entries, Root, Here, Around extends Stack, Dot extends Stack> = {
  [Tag in keyof Branches]: (
    Here extends Record<Field & string, infer Own>
      ? [Tag & Own] extends [never]
        ? Own extends string
          ? never
          : Here
        : Here
      : unknown extends Here
        ? unknown
        : never
  ) extends infer Tagged
    ? Of<
        Branches[Tag],
        Entries,
        Root,
        Tagged,
        Around,
        [Dot[0], Here] extends [Here, Dot[0]] ? [Tagged, ...Up<Dot>] : Dot
      >
    : never
}[keyof Branches]

type OfItem<Given, K> = unknown extends Given
  ? unknown
  : K extends number
    ? ItemOf<Given> | undefined
    : ValueAt<Given, [K], undefined>

type IsPatch<Spec> = Spec extends
  string | number | boolean | bigint | null | undefined | Date | readonly unknown[] | AnyCommand | Nested
  ? false
  : [Extract<keyof Spec, CommandKey>] extends [never]
    ? true
    : false

type OfPatch<Fields, Entries, Root, Given, Around extends Stack> = unknown extends Given
  ? unknown
  : Given extends null | undefined
    ? Given
    : Plain<
        Omit<Given, keyof Fields> &
          OfMap<
            {
              -readonly [K in keyof Fields]: OfChange<
                Fields[K],
                Entries,
                Root,
                ValueAt<Given, [K], undefined>,
                [Given, ...Around]
              >
            },
            never
          >
      >

/** A result that is missing leaves the old value, unless `$DELETE` gave it. */
type OfChange<Spec, Entries, Root, Old, Around extends Stack> =
  IsPatch<Spec> extends true
    ? [Extract<Old, null | undefined>] extends [never]
      ? OfPatch<Spec, Entries, Root, Old, Around>
      : Partial<OfPatch<Spec, Entries, Root, NonNullable<Old>, Around>> | Extract<Old, null | undefined>
    : Spec extends Head<'DELETE'>
      ? undefined
      : Of<Spec, Entries, Root, Old, Around> extends infer Made
        ? undefined extends Made
          ? Spec extends string | AnyCommand
            ? [NameOf<Spec>] extends [never]
              ? Exclude<Made, undefined> | Old
              : Made | Old
            : Made | Old
          : Made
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
