import assert from 'node:assert/strict'
import { checkTypes, largeSpec, largeStructletProgram } from '../test/types/program.js'

const peerProgram = (from, parse) => `import * as p from '${from}'
const schema = ${largeSpec((fields) => `p.strictObject({ ${fields} })`, ['p.string()', 'p.number()', 'p.optional(p.string())', 'p.array(p.number())'])}
export const deepest: string = ${parse}${'.next'.repeat(9)}.f0_0`

/** The type instantiations that it takes each library to check a spec of 200 fields over ten levels. */
export const countInstantiations = () =>
  Object.entries({
    structlet: largeStructletProgram,
    zod: peerProgram('zod', 'schema.parse(1)'),
    valibot: peerProgram('valibot', 'p.parse(schema, 1)'),
  }).map(([name, source]) => {
    const { program, errors } = checkTypes([], {}, { 'test/types/large.ts': source })
    assert.deepEqual(errors, [])
    return [name, program.getInstantiationCount()]
  })
