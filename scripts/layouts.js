import { format, resolveConfig } from 'prettier'
import { importSource } from '../playground/tools/library.js'

export const LAYOUTS_FILE = 'src/validate/layouts.ts'

/** `$COERCE` has no conversion to these. */
const UNCONVERTED = ['string', 'map', 'null', 'function', 'instance']

const entriesOf = (descriptions, pick) =>
  JSON.stringify(Object.fromEntries(descriptions.map((each) => [each.command.name, pick(each) || undefined])))

/** The source of the two small tables that go into applications' bundles, as the descriptions have them. */
export const layoutsSource = async () => {
  const { jsonSchemaDescriptions: descriptions } = await importSource(
    `export * from './src/json-schema/descriptions.ts'`,
  )
  const source = `// Written by \`npm run docs\` from each command's description. The helpers and \`$COERCE\` read these extracts,
// since the descriptions themselves would bring every command into an application's bundle.
import type { Coercion, Layout } from '../describe/layout.js'

export const layouts: Record<string, Layout | undefined> = ${entriesOf(descriptions, ({ role, parameters }) => (parameters || role === 'open') && { role, parameters })}

export const coercions: Record<string, Coercion | undefined> = ${entriesOf(descriptions, ({ takes, coerces }) => coerces ?? (!UNCONVERTED.includes(takes) && takes))}`
  return format(source, { ...(await resolveConfig(LAYOUTS_FILE)), filepath: LAYOUTS_FILE })
}
