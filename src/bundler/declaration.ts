import type { OperationName } from '../core/protocol.js'

/** The declaration file for a built spec. A spec's literal is valid as a type, so inference works on it as it stands. */
export const writeDeclaration = (kind: OperationName, spec: unknown): string => {
  const type = {
    validate: 'structlet.Validator<structlet.Infer<Spec>, structlet.InferInput<Spec>>',
    transform: '<Data = unknown>(data: Data) => structlet.Transformed<Spec, Data>',
    select: '(value: unknown) => boolean',
  }[kind]
  return [
    '// Written by structlet/rollup from the spec beside it.',
    "import type * as structlet from 'structlet'",
    `type Spec = ${JSON.stringify(spec)}`,
    `declare const compiled: ${type}`,
    'export declare const spec: Spec',
    'export default compiled\n',
  ].join('\n')
}
