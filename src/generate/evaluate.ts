import { compile } from '../core/compile.js'
import type { Table } from '../core/protocol.js'
import type { ValidatorOptions } from '../validate/result.js'
import { writeFunction, type Kind } from './functions.js'
import * as runtime from './runtime.js'
import { SourceWriter } from './writer.js'

/** Generates a function, and evaluates it. This is the one place where the library does so. */
export const evaluate = (
  kind: Kind,
  spec: unknown,
  commands: Table = [],
  options?: ValidatorOptions,
): ((data: unknown) => unknown) => {
  const references: unknown[] = []
  const reference = (value: unknown): string => `references[${references.push(value) - 1}]`
  const writer = new SourceWriter({ reference, closure: (site) => reference(compile(site, site.spec)) })
  const messages = options?.messages
  const messagesSource = messages && (() => writer.shared(messages))
  const { source, declarations } = writeFunction(kind, writer, spec, commands, { ...options, messagesSource })
  let make
  try {
    make = new Function(
      'runtime',
      'references',
      `"use strict";const{${[...writer.helpers]}}=runtime;\n${declarations}\nreturn ${source}`,
    )
  } catch (cause) {
    if (cause instanceof SyntaxError) throw cause
    throw new EvalError(
      'structlet/generate needs eval, which is forbidden here. Compile the spec at build time with structlet/rollup, or import from structlet',
      { cause },
    )
  }
  return make(runtime, references)
}
