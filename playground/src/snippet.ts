import type { OperationName, Workspace } from './workspace.js'

const USAGE: Record<OperationName, { factory: string; name: string; call: string }> = {
  transform: { factory: 'transformer', name: 'reshape', call: 'const result = reshape(data)' },
  validate: { factory: 'validator', name: 'check', call: 'const { value: result, issues } = check(data)' },
  select: { factory: 'matcher', name: 'matches', call: 'const result = Object.values(data).filter(matches)' },
}

/** JSON is JavaScript, except that a plain `__proto__` key would set the prototype. */
const toLiteral = (json: string): string =>
  json
    .trim()
    .replace(/("(?:[^"\\]|\\.)*")(\s*:)?/g, (whole: string, text: string, colon?: string) =>
      colon && JSON.parse(text) === '__proto__' ? `[${text}]${colon}` : whole,
    )

/** A module that runs the spec on `data`, importing no more than it needs. */
export const writeSnippet = ({ operation, spec }: Workspace, commands: string[]): string => {
  const { factory, name, call } = USAGE[operation]
  return [
    `import { ${[factory, ...commands].join(', ')} } from 'structlet/${operation}'`,
    '',
    ...(commands.length ? [`const commands = [${commands.join(', ')}]`] : []),
    `const ${name} = ${factory}(${toLiteral(spec)}${commands.length ? ', commands' : ''})`,
    '',
    call,
  ].join('\n')
}
