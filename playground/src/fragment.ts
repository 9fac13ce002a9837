import { isOperation, NO_OPTIONS, type Workspace } from './workspace.js'

/** The workspace as JSON, in UTF-8, in URL-safe Base64. */
export const toFragment = (workspace: Workspace): string => {
  const bytes = new TextEncoder().encode(
    JSON.stringify(workspace, (key, value) => (key in NO_OPTIONS && !value ? undefined : value)),
  )
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
  return `#${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`
}

/** Gives nothing for a fragment that `toFragment` did not write. */
export const fromFragment = (fragment: string): Workspace | undefined => {
  try {
    const binary = atob(fragment.slice(1).replaceAll('-', '+').replaceAll('_', '/'))
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0))
    const given = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes))
    const { operation, data, spec, meta, groups, language } = { ...NO_OPTIONS, ...given }
    return isOperation(operation) && [data, spec, meta, groups, language].every((text) => typeof text === 'string')
      ? { operation, data, spec, meta, groups, language }
      : undefined
  } catch {
    return undefined
  }
}
