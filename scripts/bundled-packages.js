import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

/** A Rollup plugin that takes the parser and its like into the build plugin, so that it needs no install, and ships their licences. */
export const bundledPackages = {
  name: 'bundled-packages',
  resolveId: (source) => (/^[@a-z]/.test(source) ? fileURLToPath(import.meta.resolve(source)) : null),
  generateBundle() {
    const folders = [...this.getModuleIds()].flatMap((id) => /.*node_modules.(@[\w-]+.)?[\w-]+/.exec(id)?.[0] ?? [])
    const licences = [...new Set(folders)].sort().map((folder) => {
      const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'))
      const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each))
      return `${name} ${version}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`
    })
    this.emitFile({ type: 'asset', fileName: 'BUNDLED-LICENSES.txt', source: licences.join('\n\n') })
  },
}
