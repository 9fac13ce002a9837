const exporting = (names, from = 'structlet') => `export { ${names} } from '${from}'`

/** What a consumer writes. */
export const sizeRows = {
  validator: {
    label: '`validator` with three commands and a four-field spec',
    source: exporting('check', './test/size/validator.js'),
  },
  built: {
    label: 'The same spec, built from a JSON file',
    source: exporting('default', './test/size/written/built.js'),
  },
  transformer: { label: '`transformer, $EACH, $COPY`', source: exporting('transformer, $EACH, $COPY') },
  matcher: { label: '`matcher, $GT, $OR`', source: exporting('matcher, $GT, $OR') },
  getpath: { label: '`getpath`', source: exporting('getpath') },
  merge: { label: '`merge`', source: exporting('merge') },
  clone: { label: '`clone`', source: exporting('clone') },
  select: { label: '`select`, with every command', source: exporting('select') },
  transform: { label: '`transform`, with every command', source: exporting('transform') },
  validate: { label: '`validate`, with every command', source: exporting('validate') },
}

export const peerRows = {
  valibot: `import { strictObject, string, number, boolean, optional, array, safeParse } from 'valibot'
const schema = strictObject({ name: string(), age: number(), admin: optional(boolean(), false), tags: array(string()) })
export const check = (data) => safeParse(schema, data)`,
  'zod/mini': `import { strictObject, string, number, boolean, _default, array } from 'zod/mini'
const schema = strictObject({ name: string(), age: number(), admin: _default(boolean(), false), tags: array(string()) })
export const check = (data) => schema.safeParse(data)`,
  jmespath: exporting('search', '@jmespath-community/jmespath'),
  jsonata: exporting('default', 'jsonata'),
  sift: exporting('default', 'sift'),
  mingo: exporting('Query', 'mingo'),
  struct: exporting('transform', '@voxgig/struct'),
}
