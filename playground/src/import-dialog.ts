import { fromJsonSchema, fromOpenApi } from 'structlet/json-schema'
import { asValues } from './as-values.js'
import { byId } from './dom.js'
import { printValue } from './print-value.js'

const LINE_WIDTH = 44

const importText = (text: string, component: string): string => {
  const schema = JSON.parse(text)
  const options = { formats: 'known' } as const
  if (schema?.openapi && !component) throw new Error('This is an OpenAPI document. Name one of its components.')
  const spec = schema?.openapi ? fromOpenApi(schema, component, options) : fromJsonSchema(schema, options)
  return printValue(asValues('validate', spec)[0], LINE_WIDTH)
}

/** Asks for a JSON Schema, and hands on the text of its spec. */
export const onSchemaImported = (use: (spec: string) => void): void => {
  const dialog = byId<HTMLDialogElement>('import-dialog')
  byId('import').addEventListener('click', () => dialog.showModal())
  byId('confirm-import').addEventListener('click', () => {
    try {
      use(importText(byId<HTMLTextAreaElement>('schema').value, byId<HTMLInputElement>('component').value.trim()))
      byId('import-error').textContent = ''
      dialog.close()
    } catch (error) {
      byId('import-error').textContent = (error as Error).message
    }
  })
}
