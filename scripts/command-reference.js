import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { sizeOf } from './bundle.js'

const SOURCE = new URL('../src/', import.meta.url)

/** The bundle that a command's cost is measured against, for each operation. */
export const BASES = {
  validate: 'validator, $STRING, $NUMBER, $CHILD',
  transform: 'transformer, $EACH, $COPY',
  select: 'matcher, $GT, $OR',
}

const GROUPS = [
  ['Types and operators', 'checks/commands/', 'validate'],
  ['Formats', 'checks/formats/', 'validate'],
  ['Validate', 'validate/commands/', 'validate'],
  ['Transform', 'transform/commands/', 'transform'],
  ['Converters', 'converters/commands/', 'validate'],
  ['Conditions, pipes, references and paths', 'flow/commands/', 'validate'],
  ['JSON Schema', 'json-schema/commands/', 'validate'],
]

const isForSchemas = (name) => existsSync(new URL(`json-schema/commands/${name.slice(1).toLowerCase()}.ts`, SOURCE))

/** The bytes that importing some commands adds to an operation's base bundle. */
export const sizeWith = (operation, names) => {
  const imported = new Set([...BASES[operation].split(', '), ...names])
  return sizeOf(
    [...imported]
      .map((name) => `export { ${name} } from '${isForSchemas(name) ? 'structlet/json-schema' : 'structlet'}'`)
      .join('\n'),
  )
}

/** Every command, as the comment in its module describes it. */
export const readCommands = () =>
  GROUPS.flatMap(([group, folder, operation]) =>
    readdirSync(new URL(folder, SOURCE)).map((file) => {
      const source = readFileSync(new URL(folder + file, SOURCE), 'utf8')
      const [, usage, summary, example, name] =
        /\/\*\*\n \* `([^\n]*?)`: (.*)\n \*\n \* @example (.*)\n \*\/\nexport const (\$\w+)/.exec(source)
      // An operator is measured where it is most at home: in a query.
      const home = /argumentCheck|comparison/.test(source) ? 'select' : operation
      return { name, group, operation: home, usage, summary: summary[0].toUpperCase() + summary.slice(1), example }
    }),
  )

/** The commands with their cost. Those of a base bundle have none. */
export const measureCommands = () => {
  const bases = Object.fromEntries(Object.keys(BASES).map((operation) => [operation, sizeWith(operation, [])]))
  return readCommands().map((command) => ({
    ...command,
    bytes:
      BASES[command.operation].split(', ').includes(command.name) || command.name === '$OPEN'
        ? undefined
        : sizeWith(command.operation, [command.name]) - bases[command.operation],
  }))
}

/** The median over the commands of the main entry. */
export const medianCost = (commands) => {
  const costs = commands
    .flatMap(({ bytes, group }) => (group === 'JSON Schema' ? [] : (bytes ?? [])))
    .sort((left, right) => left - right)
  return costs[costs.length >> 1]
}
