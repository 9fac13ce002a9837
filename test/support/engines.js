import * as ordinary from 'structlet'
import * as generated from 'structlet/generate'
import * as jsonSchema from 'structlet/json-schema'
import * as runtime from 'structlet/runtime'
import { writeModule } from '../../dist/generate/module.js'
import { asValues } from './values.js'

/** Runs the source of a built module without a bundler, which a property test could not afford. */
export const runModule = (source) => {
  const body = source
    .replace(/^import\{(.*)\}from"structlet\/runtime";/m, 'const{$1}=runtime;')
    .replace(/^import\{(\S+) as (\w+)\}from".*";/gm, 'const $2=ordinary.$1;')
    .replace(/^export\{.*/m, 'return validate')
  return new Function('runtime', 'ordinary', body)(runtime, { ...ordinary, ...jsonSchema })
}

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
