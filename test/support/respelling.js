// The library, with every spec respelt with commands as values before it is compiled. As a module hook, it stands in for `structlet`.
import * as structlet from 'structlet'
import { asValues } from './values.js'

export * from 'structlet'

const compiling = (factory) => (spec, table, options) =>
  factory(Array.isArray(table) ? asValues(spec, table, [])[0] : spec, table, options)

const calling = (call, builtIns) => (data, spec, options) =>
  call(data, asValues(spec, options?.commands, builtIns)[0], options)

export const validator = compiling(structlet.validator)
export const validatorAsync = compiling(structlet.validatorAsync)
export const transformer = compiling(structlet.transformer)
export const matcher = compiling(structlet.matcher)
export const validate = calling(structlet.validate, structlet.validateCommands)
export const transform = calling(structlet.transform, structlet.transformCommands)
export const select = calling(structlet.select, structlet.selectCommands)

export const resolve = (specifier, context, next) =>
  next(specifier === 'structlet' && context.parentURL.endsWith('.test.js') ? import.meta.url : specifier, context)
