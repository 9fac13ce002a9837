type Child<Data, K, Absent> = unknown extends Data
  ? unknown
  : Data extends null | undefined
    ? undefined
    : Data extends readonly (infer Item)[]
      ? K extends number | `${number}`
        ? `${K}` extends keyof Data
          ? Data[`${K}`]
          : Item | Absent
        : K extends keyof Data
          ? Data[K]
          : unknown
      : K extends keyof Data
        ? Data[K] | (string extends keyof Data ? Absent : never)
        : unknown

/**
 * The type at a dotted path or a tuple of keys, or `unknown` where the type of the data does not tell.
 * `Absent` is added where an item or an entry may not be there.
 */
export type ValueAt<Data, Path, Absent = never> = string extends Path
  ? unknown
  : Path extends '' | readonly []
    ? Data
    : Path extends `${infer Head}.${infer Rest}`
      ? ValueAt<Child<Data, Head, Absent>, Rest, Absent>
      : Path extends readonly [infer Head, ...infer Rest]
        ? ValueAt<Child<Data, Head, Absent>, Rest, Absent>
        : Child<Data, Path, Absent>
