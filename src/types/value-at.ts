type Child<Data, K> = unknown extends Data
  ? unknown
  : Data extends null | undefined
    ? undefined
    : K extends keyof Data
      ? Data[K]
      : Data extends readonly (infer Item)[]
        ? K extends number | `${number}`
          ? Item
          : unknown
        : unknown

/** The type at a dotted path or a tuple of keys, or `unknown` where the type of the data does not tell. */
export type ValueAt<Data, Path> = string extends Path
  ? unknown
  : Path extends '' | readonly []
    ? Data
    : Path extends `${infer Head}.${infer Rest}`
      ? ValueAt<Child<Data, Head>, Rest>
      : Path extends readonly [infer Head, ...infer Rest]
        ? ValueAt<Child<Data, Head>, Rest>
        : Child<Data, Path>
