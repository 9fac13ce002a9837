/// <reference types="node" />
import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { stat } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { isCommand } from '../core/compile.js'
import type { Command } from '../core/protocol.js'
import { isObject, type PlainMap } from '../core/values/guards.js'
import type { Importable } from '../generate/module-linker.js'

export const OWN_ENTRY = /^structlet(\/|$)/

const isCommandObject = (value: unknown): value is Command => isObject(value) && isCommand(`\`${String(value.name)}\``)

/** The file that `import` would load from the working directory. Only a module there can ask Node that. */
const resolvePackage = (name: string): string =>
  fileURLToPath(
    execFileSync(
      process.execPath,
      ['--input-type=module', '--eval', 'console.log(import.meta.resolve(process.argv[1]))', '--', name],
      { encoding: 'utf8', stdio: 'pipe' },
    ).trim(),
  )

/** The file of a module of plugins: a path from the working directory, or a package. */
export const locatePlugin = (specifier: string): string => {
  const asRequired = (): string => createRequire(join(process.cwd(), 'package.json')).resolve(specifier)
  if (specifier.startsWith('.') || resolve(specifier) === specifier) return asRequired()
  try {
    const file = resolvePackage(specifier)
    if (existsSync(file)) return file
  } catch {
    // The other way gives the clearer error, and also finds a path without its extension.
  }
  return asRequired()
}

/** The commands that a module exports. Node keeps a module for good, so each version of the file gets a URL of its own. */
export const importPlugin = async (specifier: string, file: string): Promise<Importable[]> => {
  const isOwn = OWN_ENTRY.test(specifier)
  const version = isOwn ? '' : `?${(await stat(file)).mtimeMs}`
  if (version) delete createRequire(file).cache[file]
  const exported: PlainMap = await import(pathToFileURL(file).href + version)
  const from = isOwn ? specifier : file
  const commands = Object.entries(exported).flatMap(([name, command]) =>
    isCommandObject(command) ? { command, name, from } : [],
  )
  if (!commands.length) throw new Error(`The structlet plugin ${specifier} exports no command`)
  return commands
}
