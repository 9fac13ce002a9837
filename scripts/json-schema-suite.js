// Runs the JSON Schema Test Suite and SchemaStore's schemas, from the given folder, on closures, generated code and guards.
import Ajv from 'ajv'
import Ajv2019 from 'ajv/dist/2019.js'
import Ajv2020 from 'ajv/dist/2020.js'
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import * as structlet from 'structlet'
import * as generated from 'structlet/generate'
import { fromJsonSchema, jsonSchemaCommands } from 'structlet/json-schema'

const require = createRequire(import.meta.url)
const folder = process.argv[2]
const textOf = (...path) => readFileSync(join(folder, ...path), 'utf8')
const linesOf = (file) => textOf('json-schema-more', file).trim().split('\n').map(JSON.parse)

const DRAFT_4 = 'http://json-schema.org/draft-04/schema#'

/** The documents that are not at hand. The docs name them. */
const NOT_AT_HAND =
  /^Cannot resolve the \$ref (http:\/\/json-schema\.org\/draft-04\/schema|https:\S+\/CircleCI-Public\/)/

const metaSchemas = Object.fromEntries(
  readdirSync('node_modules/ajv/dist/refs', { recursive: true })
    .filter((name) => /^json-schema-(draft|20).*\.json$/.test(name))
    .map((name) => require(`ajv/dist/refs/${name}`))
    .map((schema) => [schema.$id, schema]),
)

const remotes = { ...metaSchemas, ...JSON.parse(textOf('json-schema-more', 'remotes.json')) }

/** The commands for forms, with the valid addresses that they are documented to refuse. */
const FORM_COMMANDS = {
  date: '$ISODATE',
  time: '$ISOTIME',
  'date-time': '$ISODATETIME',
  ipv4: '$IPV4',
  ipv6: '$IPV6',
  uuid: '$UUID',
  email: '$EMAIL',
}
const isStricter = (data) => /^"|@\[/.test(data)

const counts = { suite: 0, schemas: 0, files: 0, wrong: 0, lacking: 0 }

const expect = (isRight, label) => {
  if (isRight) return
  counts.wrong++
  console.log(`wrong: ${label}`)
}

/** A function that gives the verdict of each engine, or nothing if the schema is refused. */
const compile = (label, schema, options) => {
  try {
    const spec = JSON.parse(JSON.stringify(fromJsonSchema(schema, options)))
    const validators = [structlet, generated].map(({ validator }) => validator(spec, jsonSchemaCommands))
    const guard = generated.guard(spec, jsonSchemaCommands)
    return (data) => [...validators.map((validate) => !validate(data).issues), guard(data)]
  } catch (error) {
    if (NOT_AT_HAND.test(error.message)) counts.lacking++
    else expect(false, `${label}: ${error.message}`)
  }
}

const runGroup = ({ file, schema, tests, description }, formats) => {
  const verdicts = compile(`${file}: ${description}`, schema, { formats, schemas: remotes })
  const forForms = formats && structlet.validator(structlet[FORM_COMMANDS[schema.format]])
  for (const { data, valid, description: what } of verdicts ? tests : []) {
    const formAgrees = !forForms || typeof data !== 'string' || !forForms(data).issues === (valid && !isStricter(data))
    expect(formAgrees && !verdicts(data).includes(!valid), `${file}: ${description}: ${what}`)
    counts.suite++
  }
}

for (const subfolder of ['', 'format']) {
  for (const file of readdirSync(join(folder, 'json-schema-suite', subfolder)).filter((name) => name.endsWith('.json')))
    for (const group of JSON.parse(textOf('json-schema-suite', subfolder, file)))
      runGroup({ ...group, file }, !!subfolder)
}
for (const group of linesOf('draft2019-09.jsonl')) runGroup(group)
for (const group of linesOf('draft4.jsonl')) runGroup({ ...group, schema: { $schema: DRAFT_4, ...group.schema } })

/** ajv without formats, for a file that may turn on one. It has no draft 4. */
const ajvVerdict = ({ schema, schemas }, data) => {
  const Reader = /2020/.test(schema.$schema) ? Ajv2020 : /2019/.test(schema.$schema) ? Ajv2019 : Ajv
  const ajv = new Reader({ strict: false, validateFormats: false, validateSchema: false, unicodeRegExp: false })
  for (const [uri, other] of Object.entries(schemas)) ajv.addSchema(other, uri)
  return ajv.validate(schema, data)
}

for (const entry of linesOf('schemastore.jsonl')) {
  const options = { schemas: { ...metaSchemas, ...entry.schemas } }
  const verdicts = compile(entry.name, entry.schema, options)
  if (!verdicts) continue
  counts.schemas++
  const withFormats = structlet.validator(
    fromJsonSchema(entry.schema, { ...options, formats: 'known' }),
    jsonSchemaCommands,
  )
  for (const valid of [true, false]) {
    for (const [name, data] of Object.entries(entry[valid ? 'valid' : 'invalid'])) {
      const [first, ...others] = verdicts(data)
      const agrees = first === valid || (!valid && (withFormats(data).issues || ajvVerdict(entry, data)))
      expect(agrees && !others.includes(!first), `${entry.name}: ${valid ? 'valid' : 'invalid'} ${name}`)
      expect(!valid || !withFormats(data).issues, `${entry.name}: valid ${name}, with formats`)
      counts.files++
    }
  }
}

const docs = readFileSync(new URL('../docs/json-schema.md', import.meta.url), 'utf8')
for (const claim of [`${counts.suite} tests`, `${counts.schemas} schemas`, `${counts.files} files`])
  expect(docs.replaceAll(',', '').includes(` ${claim}`), `docs/json-schema.md should say: ${claim}`)
console.log('json-schema:', counts)
process.exitCode = counts.wrong ? 1 : 0
