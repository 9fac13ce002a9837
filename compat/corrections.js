/**
 * The deliberate corrections, by the words that docs/upgrading.md starts their line with. Each tells whether it
 * explains a difference, from `{ operation, spec, text, data, before, after }`, where `text` is the spec as JSON.
 */
export const corrections = {}
