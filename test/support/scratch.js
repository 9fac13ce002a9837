import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

/** Runs `work` in a new folder outside the checkout that holds the given files, and removes it afterwards. */
export const inScratch = async (files, work) => {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'structlet-')))
  try {
    for (const [name, content] of Object.entries({ 'package.json': { type: 'module' }, ...files })) {
      mkdirSync(dirname(join(folder, name)), { recursive: true })
      writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content))
    }
    return await work(folder)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

/** Makes the checkout a dependency of a folder. */
export const linkPackage = (folder) => {
  mkdirSync(join(folder, 'node_modules'), { recursive: true })
  symlinkSync(process.cwd(), join(folder, 'node_modules/structlet'), 'junction')
}
