import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

/** The commit that every later version must stay compatible with. */
export const RELEASE = '1a7a4c3'

export const CHECKOUT = fileURLToPath(new URL('..', import.meta.url))

/** Writes the release's files into a new folder that is removed at exit. */
const unpack = (...paths) => {
  const folder = mkdtempSync(join(tmpdir(), 'structlet-release-'))
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
  const archive = execFileSync('git', ['archive', RELEASE, ...paths], { cwd: CHECKOUT, maxBuffer: Infinity })
  execFileSync('tar', ['-x', '-C', folder], { input: archive })
  return folder
}

const build = () => {
  const folder = unpack()
  symlinkSync(join(CHECKOUT, 'node_modules'), join(folder, 'node_modules'))
  execFileSync('npm', ['run', 'build'], { cwd: folder, stdio: 'pipe' })
  return folder
}

/** The built release. `RELEASE_FOLDER` names one that is built already. */
export const releaseFolder = process.env.RELEASE_FOLDER ?? build()

/** Imports an entry such as `structlet/select`, or a file such as `./dist/index.js`, from the release. */
export const importRelease = (specifier) =>
  import(pathToFileURL(createRequire(join(releaseFolder, 'package.json')).resolve(specifier)))

/** A project with some of the release's files, in which `structlet` is this checkout. */
export const projectWith = (...paths) => {
  const folder = unpack(...paths)
  const modules = join(folder, 'node_modules')
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  mkdirSync(modules)
  for (const name of readdirSync(join(CHECKOUT, 'node_modules')))
    symlinkSync(join(CHECKOUT, 'node_modules', name), join(modules, name))
  symlinkSync(CHECKOUT, join(modules, 'structlet'))
  return folder
}
