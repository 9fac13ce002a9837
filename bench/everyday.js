import { inlined } from '../scripts/inlined.js'
import { everyday } from './everyday-specs.js'

export const SPEC_NAMES = Object.keys(everyday)

const specSource = (name) => everyday[name].spec

const commandsOf = (name) => [...new Set(everyday[name].spec.match(/\$[A-Z]+|keyed/g))]

const withStructlet = (entry) => (name) => `import { ${commandsOf(name)} } from 'structlet'
import { validator } from '${entry}'
export const check = validator(${specSource(name)})\n`

const withZod = (finish) => (name) => `import * as z from 'zod'
const schema = ${finish}(${everyday[name].zod})
export const check = (data) => schema.safeParse(data)\n`

/** For each contestant, the module that an application would write for a spec. It is bundled, and it is timed. */
export const moduleSources = {
  'structlet compiled': withStructlet('structlet'),
  'structlet generated': withStructlet('structlet/generate'),
  'structlet built': (name) => inlined(withStructlet('structlet')(name)),
  valibot: (name) => `import * as v from 'valibot'
const schema = ${everyday[name].valibot}
export const check = (data) => v.safeParse(schema, data)\n`,
  zod: withZod(''),
  'zod compiled': withZod('z.compile'),
  arktype: (name) => `import { type } from 'arktype'
const schema = ${everyday[name].arktype}
export const check = (data) => {
  const value = schema(data)
  return value instanceof type.errors ? { issues: value } : { value }
}\n`,
}

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)
