const exporting = (names, from = 'structlet') => `export { ${names} } from '${from}'`

/** What a consumer writes, and the budget for it in bytes. */
export const sizeRows = {
  validator: {
    label: '`validator` with three commands and a four-field spec',
    budget: 1750,
    source: exporting('check', './test/size/validator.js'),
  },
  built: {
    label: 'The same spec, compiled at build time',
    budget: 900,
    source: exporting('default', './test/size/built.js'),
  },
  transformer: { label: '`transformer, $EACH, $COPY`', budget: 1600, source: exporting('transformer, $EACH, $COPY') },
  matcher: { label: '`matcher, $GT, $OR`', budget: 1100, source: exporting('matcher, $GT, $OR') },
  getpath: { label: '`getpath`', budget: 1200, source: exporting('getpath') },
  merge: { label: '`merge`', budget: 600, source: exporting('merge') },
  clone: { label: '`clone`', budget: 400, source: exporting('clone') },
  select: { label: '`select`, with every command', budget: 11000, source: exporting('select') },
  transform: { label: '`transform`, with every command', budget: 11000, source: exporting('transform') },
  validate: { label: '`validate`, with every command', budget: 15000, source: exporting('validate') },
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
