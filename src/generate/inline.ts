import { isAnyCommand } from '../core/compile.js'
import type { Command, Nestable, OperationName, Table } from '../core/protocol.js'
import { rootKeeper } from '../core/root.js'
import { isContainer, isList, isObject, isPlain } from '../core/values/guards.js'
import { propertyName, quote } from '../describe/code/literal.js'
import type { Writer } from '../describe/code/writer.js'
import { defined } from '../describe/schema.js'
import { isForeignSchema, isMapSpec, keyedIn, nameIn, nestedIn } from '../describe/spelling.js'
import { builtInsOf, operationFor } from '../tools/lint/tables.js'
import type { MessageSource, ValidatorOptions } from '../validate/result.js'
import { writeFunction } from './functions.js'
import { moduleWriter, originOf, type ModuleParts } from './module-linker.js'
import { usedCommands } from './used-commands.js'
import type { SourceWriter } from './writer.js'

/** A call of `validator`, `transformer` or `matcher` whose arguments are known. */
export interface KnownCall {
  op: OperationName
  spec: unknown
  table: Table
  options?: ValidatorOptions
  /** What the ordinary call gives. */
  compiled: Nestable
  /** The program does nothing with the result but call it. */
  isOnlyCalled?: boolean
}

const commandsUsedBy = ({ '~nested': { op, spec, settings } }: Nestable): Command[] =>
  usedCommands({ ...settings, ...operationFor(op), path: [], spec })

/** The built-in commands that it takes to compile a function's spec by name. A helper's own stand for those of their name. */
export const commandsNamedBy = (compiled: Nestable): Command[] =>
  commandsUsedBy(compiled).flatMap((command) =>
    isPlugin(command) ? [] : builtInsOf(compiled['~nested'].op).filter(({ name }) => name === command.name),
  )

/** A catalog with only the wordings for some codes. */
const catalogSource = (messages: MessageSource, writer: SourceWriter): string => {
  if (!isPlain(messages) || writer.codes.has('*')) return writer.shared(messages)
  const codes = [...writer.codes, 'type', 'required', 'limit']
  const isNeeded = (code: string): boolean =>
    code === 'other' ? codes.some((each) => !messages[each]) : codes.includes(code)
  return writer.shared(Object.fromEntries(Object.entries(messages).filter(([code]) => isNeeded(code))))
}

export const isPlugin = (value: unknown): boolean =>
  isObject(value) && isAnyCommand(value) && !originOf(value as never) && '~description' in value

/** Whether a spec holds something of the application's, which other built code may reach by its place there. */
const holdsOwnValue = (spec: unknown): boolean => {
  const nested = nestedIn(spec)
  if (nested) {
    const { table, meta, groups } = nested.settings
    return !!(meta || groups) || table.some(isPlugin) || holdsOwnValue(nested.spec)
  }
  if (isAnyCommand(spec)) return isPlugin(spec)
  return (
    typeof spec === 'function' ||
    isForeignSchema(spec) ||
    (isContainer(spec) && [...Object.values(spec), ...keyedIn(spec)].some(holdsOwnValue))
  )
}

/** A spec as source text, with each built-in command as its name. */
const specSource = (spec: unknown, writer: Writer): string => {
  if (nestedIn(spec)) return holdsOwnValue(spec) ? writer.shared(spec) : specSource(nestedIn(spec)!.spec, writer)
  if (isAnyCommand(spec)) return isPlugin(spec) ? writer.shared(spec) : quote(nameIn(spec)!)
  if (isList(spec)) return `[${Array.from(spec, (item) => specSource(item, writer))}]`
  if (!isMapSpec(spec)) return writer.literal(spec)
  const entries = Object.entries(spec).map(([key, value]) => `${propertyName(key)}:${specSource(value, writer)}`)
  const plugins = keyedIn(spec)
    .filter(isPlugin)
    .map((plugin) => `[Symbol.for(${quote(nameIn(plugin)!)})]:${writer.shared(plugin)}`)
  return `{${[...entries, ...plugins]}}`
}

/** Source text that gives the function `run` the properties of an ordinary one. */
const withProperties = (
  { op, spec, table, options, compiled }: KnownCall,
  pure: boolean,
  writer: SourceWriter,
): string => {
  const whole = compiled['~nested'].spec
  const settings = Object.entries(defined({ meta: options?.meta, groups: options?.groups })).map(
    ([name, value]) => `${name}:${writer.shared(value)}`,
  )
  // A query that looks at nothing but its value is its own step. Any other brings its commands.
  const named = commandsNamedBy(compiled).filter((command) =>
    op === 'select' ? !pure : originOf(command) !== 'structlet',
  )
  const plugins = commandsUsedBy(compiled).filter((command) => isPlugin(command) && !table.includes(command))
  const commands = [...named, ...plugins, ...table.filter(isPlugin)]
  settings.push(`table:[${commands.map((command) => writer.shared(command))}]`)
  if (op === 'select' && pure) settings.push('compile:()=>run')
  if (op !== 'validate')
    return `Object.assign(run,${writer.helper('nestableOf')}(${quote(op)},${specSource(whole, writer)},{${settings}}))`
  const own = writer.constant(specSource(spec, writer))
  return `${writer.helper('builtValidator')}(run,${own},{${settings}}${whole === spec ? '' : `,[${quote(nameIn(rootKeeper)!)},${own}]`})`
}

/** The body of a function that gives what the call would, without the engine. */
export const writeCall = (call: KnownCall, parts: ModuleParts): string => {
  const { op, spec, table, options, isOnlyCalled } = call
  const writer = moduleWriter(parts)
  const messages = options?.messages
  const messagesSource = messages && (() => catalogSource(messages, writer))
  const { source, pure } = writeFunction(op, writer, spec, table, { ...options, messagesSource })
  const result = isOnlyCalled ? 'run' : withProperties(call, pure, writer)
  return `${writer.declarations()}\nconst run=${source};\nreturn ${result};`
}
