import type { Issue } from '../../core/protocol.js'
import { wordByKey } from './template.js'
import { wordingOf, type Messages } from './wording.js'

/**
 * The issues with their messages from a catalog. One whose code it lacks, or whose message the spec gave without a key that it has, stays.
 *
 * @example localize(validator([$LEN, { min: 8 }])('short').issues, en)[0].message // => 'Must be at least 8 characters'
 */
export const localize = (issues: readonly Issue[], messages: Messages): Issue[] =>
  issues.map((issue) => ({ ...issue, message: wordByKey(issue, messages) ?? wordingOf(issue, messages) }))
