export type Equal<Left, Right> =
  (<T>() => T extends Left ? 1 : 2) extends <T>() => T extends Right ? 1 : 2 ? true : false

/** `typeOf(value).is<Type>()` compiles only when the value has exactly that type. */
export declare const typeOf: <Actual>(value: Actual) => {
  is: <Expected>(...mismatch: Equal<Actual, Expected> extends true ? [] : [actual: Actual]) => void
}
