import type { Command } from 'structlet'
import { spellOut } from '../../src/describe/spelling.js'
import type { KnownCall } from '../../src/generate/inline.js'
import { originOf } from '../../src/generate/module-linker.js'
import { asValues } from './as-values.js'
import { printValue } from './print-value.js'
import type { OperationName } from './workspace.js'

const LINE_WIDTH = 90

const USAGE: Record<OperationName, { factory: string; name: string; call: string }> = {
  transform: { factory: 'transformer', name: 'reshape', call: 'const result = reshape(data)' },
  validate: { factory: 'validator', name: 'check', call: 'const { value: result, issues } = check(data)' },
  select: { factory: 'matcher', name: 'matches', call: 'const result = Object.values(data).filter(matches)' },
}

/** A module that runs the spec on `data`, and the names that it imports, which are no more than it needs. */
export const writeSnippet = ({ op, spec, options }: KnownCall, language: string): [text: string, imports: string[]] => {
  const { factory, name, call } = USAGE[op]
  const [spelt, table] = asValues(op, spec)
  const found: Command[] = [...table]
  spellOut(spelt, found)
  const commands = [...new Set(found)].sort((left, right) => left.name.localeCompare(right.name, 'en'))
  const namesFrom = (from: string): string[] =>
    commands.flatMap((command) => (originOf(command) === from ? command.name : []))
  const printed = printValue(spelt, LINE_WIDTH)
  const { messages, ...others } = options ?? {}
  const settings = Object.entries(others)
    .map(([key, value]) => `${key}: ${printValue(value, LINE_WIDTH)}`)
    .concat(messages ? `messages: ${language}` : [])
  const args = [printed, table.length && printValue(table, LINE_WIDTH), settings.length && `{ ${settings.join(', ')} }`]
  const imports = Object.entries({
    structlet: [
      factory,
      ...namesFrom('structlet'),
      ...(printed.includes('keyed(') ? ['keyed'] : []),
      ...(messages ? [language] : []),
    ],
    'structlet/json-schema': namesFrom('structlet/json-schema'),
  }).filter(([, names]) => names.length)
  const lines = imports.map(([from, names]) => `import { ${names.join(', ')} } from '${from}'`)
  const text = [...lines, '', `const ${name} = ${factory}(${args.filter(Boolean).join(', ')})`, '', call].join('\n')
  return [text, imports.flatMap(([, names]) => names)]
}
