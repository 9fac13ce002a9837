/** The type of a literal's kind: `string` for `'a'`. */
export type Widen<Literal> = Literal extends string
  ? string
  : Literal extends number
    ? number
    : Literal extends boolean
      ? boolean
      : Literal extends bigint
        ? bigint
        : Literal

/** A literal of a spec, without the `readonly` that inference puts on it. */
export type Mutable<Literal> = Literal extends Date | ((...args: never[]) => unknown)
  ? Literal
  : Literal extends object
    ? { -readonly [K in keyof Literal]: Mutable<Literal[K]> }
    : Literal

/** One plain object type, which is what a hover should show, in place of an intersection. */
export type Plain<Fields> = { [K in keyof Fields]: Fields[K] } & {}

export type CommandKey = `\`$${string}\``

/** The keys of a spec's map that are no commands. */
export type FieldKey<Spec> = Exclude<keyof Spec, CommandKey>

/** The keys of a spec's map, without the one that `keyed` adds for the type checker. */
export type RealKey<Spec> = Exclude<keyof Spec, `\`$${string}~\``>
