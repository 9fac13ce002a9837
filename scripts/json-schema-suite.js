// Runs the JSON Schema Test Suite in the given folder. A refusal is allowed only for what the docs list.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as structlet from 'structlet'
import * as generated from 'structlet/generate'
import { fromJsonSchema, jsonSchemaCommands } from 'structlet/json-schema'

const ALLOWED_REFUSAL = /Cannot import (\$dynamicRef|unevaluated|the \$schema)|Cannot resolve the \$ref/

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

const folder = process.argv[2]
const counts = { passed: 0, failed: 0, refused: 0 }

const record = (isRight, label) => {
  counts[isRight ? 'passed' : 'failed']++
  if (!isRight) console.log(`wrong: ${label}`)
}

const runGroup = (file, { schema, tests, description }, formats) => {
  let spec
  try {
    spec = JSON.parse(JSON.stringify(fromJsonSchema(schema, { formats })))
  } catch (error) {
    const isAllowed = error instanceof structlet.SpecError && ALLOWED_REFUSAL.test(error.message)
    // A reference is refused rightly only when its document is elsewhere.
    if (isAllowed && !/resolve the \$ref #/.test(error.message)) counts.refused += tests.length
    else record(false, `${file}: ${description}: ${error.message}`)
    return
  }
  const validators = [structlet, generated].map(({ validator }) => validator(spec, jsonSchemaCommands))
  const forForms = formats && structlet.validator(`\`${FORM_COMMANDS[schema.format]}\``, structlet.validateCommands)
  for (const { data, valid, description: what } of tests) {
    const formAgrees = !forForms || typeof data !== 'string' || !forForms(data).issues === (valid && !isStricter(data))
    record(
      formAgrees && validators.every((validate) => !validate(data).issues === valid),
      `${file}: ${description}: ${what}`,
    )
  }
}

for (const [subfolder, formats] of [
  ['', false],
  ['format', true],
]) {
  for (const file of readdirSync(join(folder, subfolder)).filter((name) => name.endsWith('.json'))) {
    for (const group of JSON.parse(readFileSync(join(folder, subfolder, file), 'utf8'))) runGroup(file, group, formats)
  }
}

const summary = `${counts.passed.toLocaleString('en')} tests pass and ${counts.refused} are refused`
const isDocumented = readFileSync(new URL('../docs/json-schema.md', import.meta.url), 'utf8').includes(summary)
if (!isDocumented) console.log(`docs/json-schema.md should say: ${summary}`)
console.log(`json-schema: ${counts.passed} passed, ${counts.failed} failed, ${counts.refused} skipped`)
process.exitCode = counts.failed || !counts.passed || !isDocumented ? 1 : 0
