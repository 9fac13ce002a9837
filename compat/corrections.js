import { isDeepStrictEqual } from 'node:util'

const names = (text, pattern) => new RegExp(`\\$(${pattern})\``).test(text)

const holds = (data, test) =>
  test(data) || (typeof data === 'object' && !!data && Object.values(data).some((part) => holds(part, test)))

const holdsBlank = (data) => holds(data, (value) => typeof value === 'string' && !value.trim())

/** What was observed, with `change` applied to each issue. */
const withIssues = ({ value, error }, change) => [
  value?.issues?.map(change) ?? value,
  error?.[0],
  error?.[1]?.map(change),
]

const sameBut =
  (change) =>
  ({ before, after }) =>
    isDeepStrictEqual(withIssues(before, change), withIssues(after, change))

/** The release had null or a reference at the root. Where it had fields there, they are the same. */
const sameBelowRoot = (before, after) =>
  before.type !== 'object' && (!before.properties || isDeepStrictEqual(before.properties, after.properties))

const HELPERS = /^(pick|omit|partial|readable|shape|specAt)$/

const TOOLS = /^(fields|diff|toJsonSchema)/

/**
 * The deliberate corrections, by the words that docs/upgrading.md starts their line with. Each tells whether it
 * explains a difference, from `{ operation, spec, text, data, before, after }`, where `text` is the spec as JSON.
 */
export const corrections = {
  Hints: sameBut(({ hint, ...issue }) => ({ ...issue, message: issue.message.replace(` ${hint}.`, '') })),
  'Invisible characters': ({ data, ...found }) =>
    holds(data, (value) => typeof value === 'string' && /[\p{C}]/u.test(value)) &&
    sameBut((issue) => ({ ...issue, message: '' }))(found),
  'Beside `$MERGE`': ({ operation, text }) =>
    operation === 'transform' && names(text, 'MERGE|PACK') && names(text, 'DELETE|PIPE|ALT|IF|FILTER|SUM|UPPER'),
  '`$FIELD` in a transform': ({ operation, text }) => operation === 'transform' && /\$FIELD`":"\w/.test(text),
  Recursion: ({ operation, text, data }) =>
    names(text, 'REF') &&
    (TOOLS.test(operation) || (operation === 'validate' && holds(data, (value) => value === null))),
  'Blank text': ({ operation, text, data }) =>
    names(text, 'OPTIONAL|NULLABLE|REQUIRED|DEFAULT') &&
    names(text, 'COERCE|TONUMBER') &&
    (TOOLS.test(operation) || holdsBlank(data)),
  'Rules across fields': ({ operation, text }) =>
    (operation === 'validate' || TOOLS.test(operation)) && names(text, 'FIELD|IF'),
  '`$CASE`': ({ operation, text }) =>
    !/transform|select/.test(operation) &&
    names(text, 'CASE') &&
    (operation !== 'validate' || /"(a|1)":\{[}"]`?\$?/.test(text)),
  '`$COERCE`': ({ operation, text, data }) =>
    operation === 'validate' &&
    names(text, 'COERCE') &&
    (names(text, 'ALL|NOF|NIN') ||
      /`\.a`/.test(text) ||
      holds(
        data,
        (value) =>
          (typeof value === 'string' && value !== value.trim()) ||
          (Array.isArray(value) && typeof value[1] === 'string'),
      )),
  '`$KEYS`': ({ operation, text, before, after }) =>
    operation === 'validate' && names(text, 'KEYS') && before.value.issues && after.value.issues,
  '`$SLUG`, `$SNAKE` and `$CAMEL`': ({ text, data }) =>
    names(text, 'SLUG|SNAKE|CAMEL') && /[A-Z]{2}s|[^\0-~]/.test(data),
  '`pick` and `omit`': ({ operation, text }) =>
    HELPERS.test(operation) && operation !== 'shape' && names(text, 'DEFAULT|CATCH'),
  '`toJsonSchema`': ({ operation, text, before, after }) =>
    operation.startsWith('toJsonSchema') &&
    (names(text, 'COERCE|TRIM|LOWER|IF|NOF') ||
      (after.value?.type === 'object' && sameBelowRoot(before.value, after.value))),
  '`diff`': ({ operation, before, after }) =>
    operation === 'diff' &&
    before.value.every((old) =>
      after.value.some((change) => isDeepStrictEqual(change.path, old.path) && change.breaking >= old.breaking),
    ),
}
