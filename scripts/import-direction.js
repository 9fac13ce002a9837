/** The folders of `src`, from the bottom up. Those on one level do not import each other. */
const LAYERS = [
  ['core'],
  ['types'],
  ['data'],
  ['describe'],
  ['checks', 'converters'],
  ['flow', 'select'],
  ['transform', 'validate'],
  ['json-schema', 'struct'],
  ['tools'],
  ['generate'],
  ['entries'],
  ['bundler'],
]

/** For each folder of `src`, the eslint rule that keeps it from importing a higher layer, or its neighbour. */
export const importDirection = LAYERS.flatMap((folders, index) =>
  folders.flatMap((folder) => {
    const barred = LAYERS.slice(index)
      .flat()
      .filter((other) => other !== folder)
    const patterns = [
      {
        regex: `^(\\.\\./)+(${[...barred, 'index\\.js'].join('|')})(/|$)`,
        message: `Imports point one way: ${LAYERS.flat().join(', ')}.`,
      },
    ]
    return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } }
  }),
)
