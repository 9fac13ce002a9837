/** What a command accepts and gives. A converter also passes a missing value and null on. */
export interface Typed<Output, Input = Output, Converts = false> {
  output: Output
  input: Input
  converts: Converts
}

/**
 * The types of commands by name, for inference where the table does not tell them. A plugin may add its own:
 * `declare module 'structlet' { interface CommandTypes { $EVEN: { output: number; input: number } } }`.
 */
export interface CommandTypes
  extends
    Record<`$${TextCheck}`, Typed<string>>,
    Record<`$${TextConverter}`, Typed<string, string, true>>,
    Record<'$NUMBER' | '$INTEGER' | '$DECIMAL' | '$MULTIPLE' | '$MOD', Typed<number>>,
    Record<'$TONUMBER' | '$TOINTEGER' | '$PARSENUMBER', Typed<number | undefined, string | number, true>>,
    Record<'$TODATE' | '$PARSEDATE', Typed<Date | undefined, string | Date, true>>,
    Record<'$ROUND' | '$CLAMP', Typed<number, number, true>>,
    Record<'$LIST' | '$UNIQUE' | '$UNIQUEBY' | '$SOME' | '$EVERY', Typed<unknown[]>> {
  $BOOLEAN: Typed<boolean>
  $NULL: Typed<null>
  $NIL: Typed<null | undefined>
  $MAP: Typed<Record<string, unknown>>
  $FUNCTION: Typed<(...args: never[]) => unknown>
  $INSTANCE: Typed<object>
  $DATE: Typed<Date>
  $FILE: Typed<File | Blob>
  $BIGINT: Typed<bigint>
  $LEN: Typed<string | unknown[] | Record<string, unknown>>
  $TOBOOLEAN: Typed<boolean | undefined, string | number | boolean, true>
  $TOSTRING: Typed<string, string | number | boolean | bigint | Date, true>
  $TOLIST: Typed<unknown[], unknown, true>
  $SLICE: Typed<string | unknown[], string | unknown[], true>
  $FROMJSON: Typed<unknown, string, true>
  $FORMATDATE: Typed<string | undefined, string | Date, true>
  $FORMATNUMBER: Typed<string, number | bigint, true>
  $FROMEPOCH: Typed<Date, number, true>
  $PARSEINT: Typed<number | undefined, string, true>
  $INSTANCEOF: Typed<object>
  $SPLIT: Typed<string[], string, true>
  $JOIN: Typed<string, unknown[], true>
}

type TextCheck =
  | 'STRING'
  | 'TEXT'
  | 'LIKE'
  | 'EMAIL'
  | 'MAILBOX'
  | 'URIREF'
  | 'JSONPOINTER'
  | 'REGEX'
  | 'URL'
  | 'URI'
  | 'HOSTNAME'
  | 'BASE64'
  | 'DURATION'
  | 'LOCALTIME'
  | 'UUID'
  | 'IPV4'
  | 'IPV6'
  | 'CIDR'
  | 'HEX'
  | 'HEXCOLOR'
  | 'CARD'
  | 'PHONE'
  | 'ISODATE'
  | 'ISOTIME'
  | 'ISODATETIME'
  | 'ALPHA'
  | 'ALNUM'

type TextConverter =
  | 'TRIM'
  | 'SQUISH'
  | 'LOWER'
  | 'UPPER'
  | 'CAPITALIZE'
  | 'TITLE'
  | 'CAMEL'
  | 'SNAKE'
  | 'SLUG'
  | 'ESCAPEHTML'
  | 'REPLACE'
  | 'TRIMCHARS'
  | 'ENSURE'
  | 'STRIPTAGS'
  | 'UNESCAPEHTML'

type Declared<Name> = Name extends keyof CommandTypes ? CommandTypes[Name] : Typed<unknown>

type OwnTypes<Entry> = Entry extends { '~types'?: infer Types } ? NonNullable<Types> : never

/** The types of a command: those that its entry in the table states, or else those declared for its name. */
export type TypesOf<Name, Entries> = [Extract<Entries, { name: Name }>] extends [never]
  ? Declared<Name>
  : OwnTypes<Extract<Entries, { name: Name }>> extends infer Own extends { output: unknown; input: unknown }
    ? unknown extends Own['output']
      ? Declared<Name>
      : Own
    : never

/** What a command gives for a value of type `Before`. A check narrows it, and a converter replaces it. */
export type After<Types, Before> = Types extends { output: infer Output }
  ? Types extends { converts: true }
    ? Output | (unknown extends Before ? null | undefined : Extract<Before, null | undefined>)
    : unknown extends Before
      ? Output
      : [Extract<Before, Output>] extends [never]
        ? Output
        : Extract<Before, Output>
  : unknown
