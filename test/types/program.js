import { resolve } from 'node:path'
import ts from 'typescript'

/** Type-checks files of the package against its built declarations. `sources` adds files that are not on disk. */
export const checkTypes = (files, options = {}, sources = {}) => {
  const settings = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    ...options,
  }
  const virtual = new Map(Object.entries(sources).map(([name, text]) => [resolve(name), text]))
  const host = ts.createCompilerHost(settings)
  const { readFile } = host
  host.readFile = (name) => virtual.get(resolve(name)) ?? readFile(name)
  const program = ts.createProgram([...files, ...virtual.keys()], settings, host)
  const errors = ts.getPreEmitDiagnostics(program).map((diagnostic) => ts.formatDiagnostic(diagnostic, host))
  return { program, errors }
}

/** A spec of 200 fields over ten levels, in any library's words. */
export const largeSpec = (map, types) =>
  Array.from({ length: 10 }).reduce(
    (inner, _, level) =>
      map(
        [
          ...Array.from(
            { length: inner ? 19 : 20 },
            (_, index) => `f${level}_${index}: ${types[(index + level) % types.length]}`,
          ),
          ...(inner ? [`next: ${inner}`] : []),
        ].join(', '),
      ),
    '',
  )

export const largeStructletProgram = `import { validator, unwrap, $STRING, $NUMBER, $CHILD, $OPTIONAL } from 'structlet'
const value = unwrap(validator(${largeSpec((fields) => `{ ${fields} }`, ["'`$STRING`'", "'`$NUMBER`'", "['`$OPTIONAL`', '`$STRING`']", "['`$CHILD`', '`$NUMBER`']"])}, [$STRING, $NUMBER, $CHILD, $OPTIONAL])(1))
export const deepest: string = value${'.next'.repeat(9)}.f0_0`
