import { byName, isCommand } from '../../core/compile.js'
import { splitText } from '../../core/interpolate.js'
import type { Command, Site } from '../../core/protocol.js'
import { excerpt } from '../../core/values/excerpt.js'
import { isString } from '../../core/values/guards.js'
import { $FIELD } from '../../checks/commands/field.js'
import { isRegExp } from '../../checks/pattern.js'
import { commandIn, describeAny } from './tables.js'

const isKey = (command?: Command): boolean => !!command?.key || command === $FIELD

/** The command whose name a text is, but for its backticks or its case. */
const misspeltIn = (site: Site, text: string): Command | undefined => {
  const name = /^`?(\$\w+)`?$/.exec(text)?.[1].toUpperCase()
  if (!name || isCommand(text)) return
  const command = byName(name, (each) => commandIn(site, `\`${each}\``))
  return command?.value || command?.list || isKey(command) ? command : undefined
}

const misspelt = (text: string, { name }: Command): string =>
  `${excerpt(text)} is no command. Import ${name}, or write its name as \`${name}\`, with both backticks`

export const bracketsIn = (path: string): string | undefined =>
  /\[\d+\]/.test(path)
    ? `A path has no brackets. Write ${excerpt(path.replace(/\[(\d+)\]/g, (_, index, at) => (at && path[at - 1] !== '.' ? `.${index}` : index)))}`
    : undefined

/** The paths that stand in a text, without their backticks. */
export const pathsIn = (text: string): string[] =>
  splitText(text).flatMap((part, index) => (index % 2 && !isCommand(part) ? part.slice(1, -1) : []))

const inText = (site: Site, text: string): string | undefined => {
  const command = misspeltIn(site, text)
  if (command) return misspelt(text, command)
  if (site.op === 'transform' && /^@[\w.]+$/.test(text) && site.names?.includes(text.split('.')[0]))
    return `${excerpt(text)} is text. For its value, write \`${excerpt(text)}\`, with both backticks`
  if (site.op !== 'select') return pathsIn(text).map(bracketsIn).find(Boolean)
  if (/^`[^`]+`$/.test(text))
    return `A query takes ${excerpt(text)} as text. To compare with another field, write [$EQ, keyed($FIELD, '${excerpt(text.slice(1, -1))}')]`
}

const isClass = (value: unknown): value is { name: string } =>
  typeof value === 'function' && /^[A-Z]/.test(value.name) && !!value.prototype

/** What is wrong with a schema of another library, which the engine reads as a default or as a map. */
export const foreignSchema = (spec: unknown): string | undefined => {
  if (typeof (spec as { '~standard'?: { validate?: unknown } } | undefined)?.['~standard']?.validate === 'function')
    return "Another library's schema is no spec. Write [$STANDARD, schema]"
}

/** What is wrong with a value that stands where a spec does, and is neither a command nor a container. */
export const lintLiteral = (site: Site, spec: unknown): string | undefined => {
  if (isString(spec)) return inText(site, spec)
  if (site.op === 'transform') return foreignSchema(spec)
  if (isRegExp(spec))
    return `A RegExp is no spec. Write [$LIKE, ${JSON.stringify(spec.flags ? [spec.source, spec.flags] : spec.source)}]`
  return (
    foreignSchema(spec) ??
    (isClass(spec)
      ? `The class ${spec.name} is no spec. Write a command such as $STRING or $DATE, [$INSTANCEOF, ${spec.name}], or use shape`
      : undefined)
  )
}

/** Data has keys such as `$ref` and `$in` too, so one in lower case counts only where it would shape the map. */
const misspeltKey = (site: Site, key: string): string | undefined => {
  const command = misspeltIn(site, key)
  if (!command || !isKey(command)) return
  const isBare = !key.includes('`') && key !== key.toUpperCase()
  if (!isBare || site.op === 'select' || describeAny(command)?.role !== 'check') return misspelt(key, command)
}

/** What is wrong with a key of a map. */
export const lintKey = (site: Site, key: string): string | undefined => {
  if (key === `${{}}`) return 'A command as a computed key is lost. Write ...keyed(command, argument)'
  if (site.op === 'select' && /[^.]\.[^.]|.\[\d+\]|^`.+`$/.test(key) && !misspeltIn(site, key))
    return `A query takes ${excerpt(key)} as one key. Nest the maps, or use $AT for a path`
  return misspeltKey(site, key)
}

/** What is wrong with a plain list whose head looks as if it took arguments. */
export const lintPlainList = (site: Site, list: unknown[]): string | undefined => {
  const [head, next] = [commandIn(site, list[0]), commandIn(site, list[1])]
  const converts = (command?: Command): boolean => !!command && describeAny(command)?.role === 'converter'
  if (!converts(head) || list.length < 2 || converts(next) || (site.op !== 'transform' && list.length > 2)) return
  const steps = site.op === 'transform' ? `spec, ${head!.name}` : `${head!.name}, spec`
  return `${head!.name} takes no argument, so this is a plain list. Write [$PIPE, ${steps}]`
}
