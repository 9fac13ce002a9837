// Times imported schemas: from the parsed schema to the first verdict, and then each payload.
import Ajv from 'ajv'
import { createRequire } from 'node:module'
import { validator } from 'structlet'
import { guard } from 'structlet/generate'
import { fromJsonSchema, jsonSchemaCommands } from 'structlet/json-schema'
import { times } from './times.js'

const require = createRequire(import.meta.url)

const branch = (index) => ({
  properties: { kind: { const: `kind${index}` }, id: { type: 'integer' }, [`field${index}`]: { type: 'string' } },
  required: ['kind', 'id'],
})

const jobs = {
  webhooks: () => [
    require('@octokit/webhooks-schemas'),
    require('@octokit/webhooks-examples').flatMap(({ examples }) => examples),
  ],
  union: () => [
    { type: 'array', items: { type: 'object', oneOf: times(20, branch) } },
    times(100, () => times(1000, (id) => ({ kind: `kind${id % 20}`, id, [`field${id % 20}`]: 'text' }))),
  ],
}

const [name, job] = process.argv.slice(2)
const [schema, payloads] = jobs[job]()

const compilers = {
  ajv: () => new Ajv({ strict: false, validateFormats: false }).compile(schema),
  'structlet compiled': () => {
    const validate = validator(fromJsonSchema(schema), jsonSchemaCommands)
    return (payload) => !validate(payload).issues
  },
  'structlet guard': () => guard(fromJsonSchema(schema), jsonSchemaCommands),
}

const timed = (work) => {
  const start = performance.now()
  const result = work()
  return [performance.now() - start, result]
}

const [first, isValid] = timed(() => {
  const compiled = compilers[name]()
  compiled(payloads[0])
  return compiled
})
const rounds = times(12, () => timed(() => payloads.filter((payload) => isValid(payload)).length))
console.log(
  JSON.stringify({
    first,
    each: (Math.min(...rounds.map(([time]) => time)) / payloads.length) * 1000,
    valid: rounds[0][1],
  }),
)
