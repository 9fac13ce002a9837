const LAYERS = [['core'], ['select'], ['transform', 'validate'], ['generate']]

/** For each folder of `src`, the eslint rule that keeps it from importing a higher layer, or its neighbour. */
export const importDirection = LAYERS.flatMap((folders, index) =>
  folders.flatMap((folder) => {
    const barred = LAYERS.slice(index)
      .flat()
      .filter((other) => other !== folder)
    const patterns = [
      {
        regex: `^(\\.\\./)+(${[...barred, 'index\\.js'].join('|')})(/|$)`,
        message: 'Imports point one way: core, select, transform and validate, generate.',
      },
    ]
    return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } }
  }),
)
