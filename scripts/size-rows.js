import { writeModule } from '../dist/generate/module.js'

const FOUR_FIELDS = { name: '`$STRING`', age: '`$NUMBER`', admin: false, tags: ['`$CHILD`', '`$STRING`'] }

const exporting = (names, from = 'structlet') => `export { ${names} } from '${from}'`

export const validatorRow = (from = 'structlet') =>
  `import { validator, $STRING, $NUMBER, $CHILD } from '${from}'
export const check = validator(${JSON.stringify(FOUR_FIELDS)}, [$STRING, $NUMBER, $CHILD])`

/** What a consumer writes, for each entry of `.size-limit.json`. */
export const sizeRows = {
  validator: validatorRow(),
  transformer: exporting('transformer, $EACH, $COPY'),
  matcher: exporting('matcher, $GT, $OR'),
  getpath: exporting('getpath'),
  merge: exporting('merge'),
  clone: exporting('clone'),
  transform: exporting('transform'),
  select: exporting('select'),
  validate: exporting('validate'),
  // A consumer that does not import the spec does not pay for it.
  built: writeModule('validate', FOUR_FIELDS, []).replace('as default,spec}', 'as default}'),
}

export const peerRows = {
  valibot: `import { strictObject, string, number, boolean, optional, array, safeParse } from 'valibot'
const schema = strictObject({ name: string(), age: number(), admin: optional(boolean(), false), tags: array(string()) })
export const check = (data) => safeParse(schema, data)`,
  'zod/mini': `import { strictObject, string, number, boolean, _default, array } from 'zod/mini'
const schema = strictObject({ name: string(), age: number(), admin: _default(boolean(), false), tags: array(string()) })
export const check = (data) => schema.safeParse(data)`,
  zod: `import { strictObject, string, number, boolean, array } from 'zod'
const schema = strictObject({ name: string(), age: number(), admin: boolean().default(false), tags: array(string()) })
export const check = (data) => schema.safeParse(data)`,
  jmespath: exporting('search', '@jmespath-community/jmespath'),
  jsonata: exporting('default', 'jsonata'),
  sift: exporting('default', 'sift'),
  mingo: exporting('Query', 'mingo'),
  struct: exporting('transform', '@voxgig/struct'),
}
