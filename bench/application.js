// An application with any number of different specs, for structlet and for valibot. The same count gives the same specs.

/** Kinds of field, each given a number to vary its bounds. */
const FIELDS = [
  () => ['$STRING', 'v.pipe(v.string(), v.nonEmpty())'],
  () => ['$EMAIL', 'v.pipe(v.string(), v.email())'],
  () => ['$UUID', 'v.pipe(v.string(), v.uuid())'],
  () => ['$NUMBER', 'v.number()'],
  () => ['false', 'v.optional(v.boolean(), false)'],
  () => ['[$OPTIONAL, $URL]', 'v.optional(v.pipe(v.string(), v.url()))'],
  () => ['[$NULLABLE, $ISODATETIME]', 'v.nullable(v.pipe(v.string(), v.isoTimestamp()))'],
  () => ['[$CHILD, $TEXT]', 'v.array(v.string())'],
  () => ['[$ONE, $TEXT, $NUMBER]', 'v.union([v.string(), v.number()])'],
  (n) => [`[$GTE, ${n}, $INTEGER]`, `v.pipe(v.number(), v.integer(), v.minValue(${n}))`],
  (n) => [`[$EXACT, 'open', 'step${n}', 'done']`, `v.picklist(['open', 'step${n}', 'done'])`],
  (n) => [
    `[$PIPE, $TRIM, [$LEN, { min: 2, max: ${n}0 }, $TEXT]]`,
    `v.pipe(v.string(), v.trim(), v.minLength(2), v.maxLength(${n}0))`,
  ],
]
const NOUNS = 'user order item team invoice comment project ticket address payment file event'.split(' ')
const ENDINGS = 'Id Name Title Count At Kind Note Link Tags Code Total State Owner'.split(' ')

const specsOf = (count) => {
  let seed = 1
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit
  const mapOf = (size, mayNest) => {
    const fields = new Map()
    while (fields.size < size) {
      const field = mayNest && !below(8) ? mapOf(3, false) : FIELDS[below(FIELDS.length)](1 + below(20))
      fields.set(NOUNS[below(NOUNS.length)] + ENDINGS[below(ENDINGS.length)], field)
    }
    const entries = (side) => [...fields].map(([name, field]) => `${name}: ${field[side]}`).join(', ')
    return [`{ ${entries(0)} }`, `v.strictObject({ ${entries(1)} })`]
  }
  return Array.from({ length: count }, () => mapOf(4 + below(5), true))
}

export const APPLICATION_SIZES = [1, 5, 50]

export const applicationOf = (count) => {
  const specs = specsOf(count)
  const ours = specs.map(([spec], index) => `export const check${index} = validator(${spec})`).join('\n')
  const theirs = specs.map(
    ([, schema], index) =>
      `const schema${index} = ${schema}\nexport const check${index} = (data) => v.safeParse(schema${index}, data)`,
  )
  return {
    structlet: `import { validator, ${[...new Set(ours.match(/\$[A-Z]+/g))]} } from 'structlet'\n${ours}`,
    valibot: `import * as v from 'valibot'\n${theirs.join('\n')}`,
  }
}
