import { relative } from 'node:path'
import { buildSite } from './tools/build-site.js'

console.log(`Built the playground in ${relative('.', await buildSite())}`)
