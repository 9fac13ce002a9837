import { read, write } from '../core/values/access.js'
import { isBlank, isContainer, isList, isString } from '../core/values/guards.js'
import { asList } from './rows.js'

/**
 * `value`, with the conversions that `$COERCE` has made on the way to `output`, but with none of the defaults.
 * It is for the commands that otherwise give their value as it came.
 */
export const withConversions = (value: unknown, output: unknown): unknown => {
  // No output means a stripped or omitted value, which stays, or a blank that became missing.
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
    const field = withConversions(value[key], read(output, key))
    if (field !== undefined) write(converted, key, field)
  }
  return converted
}
