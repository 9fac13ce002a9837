import { toJSON } from './compile.js'
import type { Command, Forms, OperationName } from './protocol.js'

/** A built-in command of one operation. Anywhere else its forms give nothing, which is a `SpecError`. */
/* @__NO_SIDE_EFFECTS__ */
export const commandFor = <Name extends string>(
  op: OperationName,
  name: Name,
  { value, list, key }: Forms,
): Command<Name> => ({
  name,
  toJSON,
  value: (site) => site.op === op && value?.(site),
  key: (site, argument, inner) => site.op === op && key?.(site, argument, inner),
  list: list && ((site, items) => site.op === op && list(site, items)),
})
