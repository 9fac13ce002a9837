import type { TypesOf } from '../../types/command-types.js'
import type { NameOf } from '../../types/known-commands.js'
import type { FieldKey } from '../../types/shapes.js'

type Inner<Spec extends readonly unknown[]> = Spec extends readonly [...unknown[], infer Last] ? Last : never

type Every<Specs, Entries> = false extends (
  Specs extends unknown ? (true extends MayBeMissing<Specs, Entries> ? true : false) : never
)
  ? false
  : true

type ByCommand<Name, Entries> =
  TypesOf<Name, Entries> extends infer Types extends { input: unknown }
    ? Types extends { converts: true }
      ? true
      : undefined extends Types['input']
        ? true
        : false
    : false

type ByList<Spec extends readonly unknown[], Name, Entries> = [Name] extends [never]
  ? Every<Spec[number], Entries>
  : Name extends '$CHILD' | '$OPTIONAL' | '$DEFAULT' | '$CATCH' | '$ONLY' | '$IF'
    ? true
    : Name extends '$NULLABLE' | '$DOC' | '$MESSAGE' | '$OMIT' | '$COERCE' | '$DEFS'
      ? MayBeMissing<Inner<Spec>, Entries>
      : Spec extends readonly [unknown, infer First, ...infer Rest]
        ? Name extends '$ONE'
          ? MayBeMissing<First | Rest[number], Entries>
          : Name extends '$PIPE' | '$ALL'
            ? Every<First | Rest[number], Entries>
            : Name extends '$TEST' | '$ASYNC'
              ? MayBeMissing<Rest[number], Entries>
              : TypesOf<Name, Entries> extends { converts: true }
                ? Every<Rest[number], Entries>
                : false
        : false

/** Includes `true` when a spec accepts a missing value. It follows no `$REF`, so it ends on a recursive spec. */
export type MayBeMissing<Spec, Entries> = unknown extends Spec
  ? true
  : Spec extends string
    ? [NameOf<Spec>] extends [never]
      ? true
      : ByCommand<NameOf<Spec>, Entries>
    : Spec extends readonly unknown[]
      ? number extends Spec['length']
        ? true
        : ByList<Spec, NameOf<Spec[0]>, Entries>
      : Spec extends number | boolean | bigint | Date | null | undefined
        ? true
        : [Exclude<keyof Spec, `\`$${'OPEN' | 'CHILD' | 'NEEDS' | 'KEYS' | 'NE' | 'NIN'}\`` | FieldKey<Spec>>] extends [
              never,
            ]
          ? Every<Spec[FieldKey<Spec>], Entries>
          : false
