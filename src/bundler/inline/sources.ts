/// <reference types="node" />
import type { AnyNode, Identifier } from 'acorn'
import { readFile } from 'node:fs/promises'
import { isPlain } from '../../core/values/guards.js'
import { isInstalled } from '../filter.js'
import type { Bundler } from '../options.js'
import { SCRIPT_FILE } from '../script-file.js'
import { readJson, SPEC_FILE } from '../spec-file.js'
import { findBindings, type Binding, type Bindings } from './bindings.js'
import { ownModuleOf } from './library.js'
import { nameOfKey, parseScript, type Script } from './syntax.js'

/** A module of the application, which is read and never run. */
export interface Source extends Script {
  bindings: Bindings
}

export const parseSource = (code: string, file: string): Source => {
  const script = parseScript(code, file)
  return { ...script, bindings: findBindings(script) }
}

/** What an import leads to: exports that are known already, or a module to look into. */
export type Imported = { exports: object } | { source: Source } | undefined

export type FollowImport = (specifier: string, importer: Source) => Promise<Imported>

/** Makes the function that follows an import. Another package, and a file that cannot be read, lead nowhere. */
export const importFollower = (first: Source, bundler: Bundler): FollowImport => {
  const files = new Map<string, Imported>([[first.file, { source: first }]])
  const open = async (file: string): Promise<Imported> => {
    // A spec file may be a function or plain data, as the options say.
    if (file.endsWith('.json') && !SPEC_FILE.test(file)) {
      const data = await readJson(file)
      return { exports: { ...(isPlain(data) && data), default: data } }
    }
    return SCRIPT_FILE.test(file) ? { source: parseSource(await readFile(file, 'utf8'), file) } : undefined
  }
  return async (specifier, importer) => {
    const own = ownModuleOf(specifier)
    if (own) return { exports: own }
    const file = await bundler.resolveFile(specifier, importer.file)
    if (!file || file.includes('\0') || isInstalled(file)) return
    if (!files.has(file)) {
      files.set(file, await open(file).catch(() => undefined))
      if (files.get(file)) bundler.watch(file)
    }
    return files.get(file)
  }
}

/** Where an export gets its value: from a binding or an expression of the module, or from other modules. */
export type ExportOrigin = { binding: Binding } | { expression: AnyNode } | { from: string[]; name: string }

export const findExport = ({ program, bindings }: Source, name: string): ExportOrigin => {
  const from: string[] = []
  for (const statement of program.body) {
    if (statement.type === 'ExportDefaultDeclaration' && name === 'default')
      return { expression: statement.declaration as AnyNode }
    if (statement.type === 'ExportAllDeclaration') {
      if (!statement.exported) from.push(`${statement.source.value}`)
      else if (nameOfKey(statement.exported) === name) return { from: [`${statement.source.value}`], name: '*' }
    }
    if (statement.type !== 'ExportNamedDeclaration') continue
    const specifier = statement.specifiers.find(({ exported }) => nameOfKey(exported) === name)
    if (specifier && statement.source) return { from: [`${statement.source.value}`], name: nameOfKey(specifier.local) }
    const binding = bindings.topLevel.get(specifier ? (specifier.local as Identifier).name : name)
    if (binding && (specifier || (binding.node.start >= statement.start && binding.node.end <= statement.end)))
      return { binding }
  }
  return { from: name === 'default' ? [] : from, name }
}
