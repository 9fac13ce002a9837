import * as ordinary from 'structlet'
import * as generated from 'structlet/generate'
import * as jsonSchema from 'structlet/json-schema'
import * as runtime from 'structlet/runtime'
import { isPlugin, writeCall } from '../../dist/generate/inline.js'
import { writeModule } from '../../dist/generate/module.js'
import * as modules from '../../dist/index.js'
import { jsonSchemaCommands } from '../../dist/entries/json-schema.js'
import { asValues } from './values.js'

export const library = { ...ordinary, ...jsonSchema, ...runtime }

/** Runs the source of a built module without a bundler, which a property test could not afford. */
export const runModule = (source) => {
  const body = source
    .replace(/^import\{(.*)\}from".*";/gm, (_line, names) => `const{${names.replaceAll(' as ', ':')}}=library;`)
    .replace(/^export\{.*/m, 'return validate')
  return new Function('library', body)(library)
}

/** What the build plugin puts in place of a call, with the functions and plugins of the spec handed in. */
const inlined = (op, factory, commands, spell) => (written, options) => {
  const [spec, table] = spell(written, commands)
  const own = []
  const body = writeCall(
    { op, spec, table, options, compiled: modules[factory](spec, table, options) },
    {
      importOf: (name) => `library.${name}`,
      sourceOf: (value) =>
        typeof value === 'function' || isPlugin(value) || value['~standard']
          ? `own[${own.push(value) - 1}]`
          : undefined,
    },
  )
  return new Function('library', 'own', body)(library, own)
}

/** In both spellings. These take a spec and its options, and know every command. */
export const inlineEngines = [(spec, table) => [spec, table], asValues].map((spell) => ({
  validator: inlined('validate', 'validator', jsonSchemaCommands, spell),
  transformer: inlined('transform', 'transformer', modules.transformCommands, spell),
  matcher: inlined('select', 'matcher', modules.selectCommands, spell),
}))

const built = (kind) => (spec) => runModule(writeModule(kind, spec, []))

const withFullTables = ({ validator, transformer, matcher }) => ({
  validator: (spec, commands = [], options) => validator(spec, [...ordinary.validateCommands, ...commands], options),
  transformer: (spec, commands = [], options) =>
    transformer(spec, [...ordinary.transformCommands, ...commands], options),
  matcher: (spec, commands = []) => matcher(spec, [...ordinary.selectCommands, ...commands]),
})

const withValues = ({ validator, transformer, matcher }) => ({
  validator: (spec, commands, options) => validator(...asValues(spec, commands), options),
  transformer: (spec, commands, options) => transformer(...asValues(spec, commands), options),
  matcher: (spec, commands) => matcher(...asValues(spec, commands)),
})

export const engines = {
  closures: withFullTables(ordinary),
  generated: withFullTables(generated),
  values: withValues(ordinary),
  'generated values': withValues(generated),
}

/** Only for specs that are JSON, with no plugin and no option. */
export const builtEngine = { validator: built('validate'), transformer: built('transform'), matcher: built('select') }

/** Makes a `test` that runs each behaviour on closures and on generated code, in both spellings. */
export const onEachEngine = (test) => (name, behaviour) => {
  for (const [label, engine] of Object.entries(engines)) test(`${name} (${label})`, () => behaviour(engine))
}
