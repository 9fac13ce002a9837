// Has the compiler confirm, for generated specs, that what a validator accepts and gives fits the inferred types.
import assert from 'node:assert/strict'
import { validator } from 'structlet'
import { jsonSchemaCommands } from 'structlet/json-schema'
import { test } from 'uvu'
import { choices, drawer } from '../support/grammar/draw.js'
import { drawInputs, drawValidateSpec } from '../support/grammar/validate.js'
import { sampleOf } from '../support/property.js'
import { checkTypes } from './program.js'

/** The narrowest type of a value. `loosely` keeps the compiler from refusing a map for sharing no key with its type. */
const typeOf = (value, loosely) => {
  if (typeof value === 'function') return '(() => void)'
  if (value instanceof Blob) return 'Blob'
  if (value instanceof Date) return 'Date'
  if (Array.isArray(value)) return `[${Array.from(value, (item) => typeOf(item, loosely))}]`
  if (typeof value !== 'object' || !value) return typeof value === 'bigint' ? `${value}n` : `${JSON.stringify(value)}`
  const fields = Object.entries(value).map(
    ([key, field]) => `${/^\d$/.test(key) ? key : JSON.stringify(key)}: ${typeOf(field, loosely)}`,
  )
  return `{ ${[...fields, ...(loosely && Object.keys(value).join() === 'z' ? ['a?: never'] : [])].join('; ')} }`
}

const claimsOf = (numbers, index) => {
  const draw = drawer(numbers)
  const drawn = drawValidateSpec(draw)
  const validate = validator(drawn.spec, jsonSchemaCommands)
  const spec = `Spec${index}`
  const strips = typeOf(drawn.spec).includes('strip')
  const claims = drawInputs(draw, drawn).flatMap((input) => {
    const { value, issues } = validate(input)
    return issues
      ? []
      : [`fits<${typeOf(input, strips)}, Narrowed<${spec}>>()`, `fits<${typeOf(value, strips)}, Infer<${spec}>>()`]
  })
  return `type ${spec} = ${typeOf(drawn.spec)}; ${[...new Set(claims)].join('; ')}`
}

test('each accepted input fits the type that guard narrows to, and each output fits Infer', () => {
  const lines = [
    "import type { Infer } from 'structlet'; import type { guard } from 'structlet/generate'",
    'type Narrowed<Spec> = ReturnType<typeof guard<Spec>> extends (data: unknown) => data is infer Type ? Type : never',
    'declare const fits: <_Value extends Type, Type>() => void',
    ...sampleOf(300, choices).map(claimsOf),
  ]
  assert.ok(lines.join().match(/fits</g).length > 1000)
  const { errors } = checkTypes([], {}, { 'test/types/generated.ts': lines.join('\n') })
  assert.deepEqual(
    errors.map((error) => `${lines[/\((\d+),/.exec(error)[1] - 1].split('; fits')[0]}\n${error}`),
    [],
  )
})

test.run()
