import { write } from '../core/values/access.js'
import { isBlank, isContainer, isList, isString } from '../core/values/guards.js'
import { asList } from './rows.js'

/**
 * `value`, with the conversions that `$COERCE` has made on the way to `output`, but with none of the defaults.
 * It is for the commands that otherwise give their value as it came.
 */
export const withConversions = (value: unknown, output: unknown): unknown => {
  if (output === value || (output === undefined && !isBlank(value))) return value
  if (isString(value))
    return isList(output)
      ? [withConversions(value, output[0])]
      : isString(output) && output !== value.trim()
        ? value
        : output
  if (!isContainer(value)) return value
  if (isList(output)) return (asList(value) as unknown[]).map((item, index) => withConversions(item, output[index]))
  if (!isContainer(output)) return isList(value) && typeof output === 'boolean' ? output : value
  const converted = {}
  for (const key of Object.keys(value)) {
    // A key that the output lacks may only have been stripped.
    const field = Object.hasOwn(output, key) ? withConversions(value[key], output[key]) : value[key]
    if (field !== undefined) write(converted, key, field)
  }
  return converted
}
