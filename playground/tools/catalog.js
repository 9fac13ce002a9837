import { readCommands } from '../../scripts/command-reference.js'
import { readTables } from './library.js'
import { measureSizeModel } from './size-model.js'

/** What the page knows about the library. `src/catalog.ts` has its type. */
export const makeCatalog = async () => {
  const tables = await readTables()
  const sizes = await measureSizeModel()
  const help = Object.fromEntries(
    readCommands().map(({ name, usage, summary, example }) => [
      name,
      { usage, summary: summary.replaceAll('`', ''), example },
    ]),
  )
  return { tables, help, sizes }
}
