import { reportSpec } from '../examples/report-spec.js'
import { byHand } from './by-hand.js'
import { filterQuery, listSpec, mongoFilter, objectSpec, reshapeSpec } from './specs.js'

// Each contestant gives a function for each job that it can do. A validator gives the value, or nothing for bad data.
// `compile` builds the validator of the object job anew, and runs it once.

const valueOf = (validate) => (data) => validate(data).value

const filterBy = (predicate) => (list) => list.filter(predicate)

const oneCall = ({ validate, transform, select }) => ({
  object: (data) => {
    const errs = []
    const value = validate(data, objectSpec, { errs })
    return errs.length ? undefined : value
  },
  list: (data) => validate(data, listSpec),
  reshape: (data) => transform(data, reshapeSpec),
  filter: (data) => select(data, filterQuery),
})

const compiled = async (entry) => {
  const { validateCommands, transformCommands, selectCommands, $STRING, $NUMBER, $BOOLEAN } = await import('structlet')
  const { validator, transformer, matcher } = await import(entry)
  return {
    object: valueOf(validator(objectSpec, validateCommands)),
    list: valueOf(validator(listSpec, validateCommands)),
    reshape: transformer(reshapeSpec, transformCommands),
    filter: filterBy(matcher(filterQuery, selectCommands)),
    report: transformer(reportSpec, transformCommands),
    compile: (data) => validator(objectSpec, [$STRING, $NUMBER, $BOOLEAN])(data).value,
  }
}

/** The two schemas, in any library with these builders. Its strings may be empty, which spares it a check. */
const schemasWith = ({ strictObject, array, string, number, boolean }) => ({
  object: () =>
    strictObject({
      id: number(),
      balance: number(),
      limit: number(),
      name: string(),
      note: string(),
      active: boolean(),
      owner: strictObject({ login: string(), rank: number(), admin: boolean() }),
    }),
  list: () =>
    array(
      strictObject({
        code: string(),
        name: string(),
        official: string(),
        area: number(),
        landlocked: boolean(),
        borders: array(string()),
        latlng: array(number()),
      }),
    ),
})

const validators = (builders, prepare) => {
  const { object, list } = schemasWith(builders)
  return { object: prepare(object()), list: prepare(list()), compile: (data) => prepare(object())(data) }
}

const zodWith = async (finish) => {
  const zod = await import('zod')
  return validators(zod, (schema) => {
    const finished = finish(zod, schema)
    return (data) => finished.safeParse(data).data
  })
}

export const jsonSchemaBuilders = {
  strictObject: (properties) => ({
    type: 'object',
    properties,
    required: Object.keys(properties),
    additionalProperties: false,
  }),
  array: (items) => ({ type: 'array', items }),
  string: () => ({ type: 'string' }),
  number: () => ({ type: 'number' }),
  boolean: () => ({ type: 'boolean' }),
}

export const contestants = {
  'by hand': async () => byHand,
  'structlet generated': () => compiled('structlet/generate'),
  'structlet guard': async () => {
    const { validateCommands } = await import('structlet')
    const { guard } = await import('structlet/generate')
    const [isObject, isList] = [guard(objectSpec, validateCommands), guard(listSpec, validateCommands)]
    return { object: (data) => (isObject(data) ? data : undefined), list: (data) => (isList(data) ? data : undefined) }
  },
  'structlet compiled': () => compiled('structlet'),
  'structlet fromMongo': async () => {
    const { matcher, fromMongo, selectCommands } = await import('structlet')
    return { filter: filterBy(matcher(fromMongo(mongoFilter), selectCommands)) }
  },
  'structlet one call': async () => oneCall(await import('structlet')),
  struct: async () => oneCall((await import('@voxgig/struct')).default),
  valibot: async () => {
    const valibot = await import('valibot')
    return validators(valibot, (schema) => (data) => {
      const result = valibot.safeParse(schema, data)
      return result.success ? result.output : undefined
    })
  },
  zod: () => zodWith((_zod, schema) => schema),
  'zod compiled': () => zodWith((zod, schema) => zod.compile(schema)),
  ajv: async () => {
    const ajv = new (await import('ajv')).default()
    return validators(jsonSchemaBuilders, (schema) => {
      const isValid = ajv.compile(schema)
      ajv.removeSchema(schema)
      return (data) => (isValid(data) ? data : undefined)
    })
  },
  jmespath: async () => {
    const { compile, TreeInterpreter } = await import('@jmespath-community/jmespath')
    const tree = compile(
      "countries[].{code: cca3, name: name.common, area: area, label: join('', [name.common, ' (', cca2, ')']), place: {region: region, subregion: subregion}}",
    )
    return { reshape: (data) => TreeInterpreter.search(tree, data) }
  },
  jsonata: async () => {
    const { default: jsonata } = await import('jsonata')
    const reshape = jsonata(
      "countries.{'code': cca3, 'name': name.common, 'area': area, 'label': name.common & ' (' & cca2 & ')', 'place': {'region': region, 'subregion': subregion}}",
    )
    const report = jsonata(
      "$each($[independent = true]{region: {'countries': $count(cca3), 'area': $sum(area)}}, function($totals, $region) { $merge([{'region': $region}, $totals]) })^(>area)[[0..2]]",
    )
    return { reshape: (data) => reshape.evaluate(data), report: (data) => report.evaluate(data) }
  },
  sift: async () => ({ filter: filterBy((await import('sift')).default(mongoFilter)) }),
  mingo: async () => {
    const query = new (await import('mingo')).Query(mongoFilter)
    return { filter: filterBy((country) => query.test(country)) }
  },
}
