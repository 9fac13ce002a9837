// Times GitHub's webhook schema: from the parsed schema to the first verdict, and then each payload.
import Ajv from 'ajv'
import { createRequire } from 'node:module'
import { validator } from 'structlet'
import { fromJsonSchema, jsonSchemaCommands } from 'structlet/json-schema'

const require = createRequire(import.meta.url)
const schema = require('@octokit/webhooks-schemas')
const payloads = require('@octokit/webhooks-examples').flatMap(({ examples }) => examples)

const compilers = {
  ajv: () => new Ajv({ strict: false, validateFormats: false }).compile(schema),
  structlet: () => {
    const validate = validator(fromJsonSchema(schema), jsonSchemaCommands)
    return (payload) => !validate(payload).issues
  },
}

const timed = (work) => {
  const start = performance.now()
  const result = work()
  return [performance.now() - start, result]
}

const [first, isValid] = timed(() => {
  const compiled = compilers[process.argv[2]]()
  compiled(payloads[0])
  return compiled
})
const rounds = Array.from({ length: 8 }, () => timed(() => payloads.filter((payload) => isValid(payload)).length))
console.log(
  JSON.stringify({
    first,
    each: (Math.min(...rounds.map(([time]) => time)) / payloads.length) * 1000,
    valid: rounds[0][1],
  }),
)
