import { buildSite } from './tools/build-site.js'
import { serveSite } from './tools/serve-site.js'

const port = Number(process.env.PORT || 5180)
const folder = await buildSite()

try {
  const { url } = await serveSite(folder, port)
  console.log(`The playground is at ${url}`)
} catch (error) {
  console.error(`Cannot serve the playground: ${error.message}\nSet PORT to a free port.`)
  process.exitCode = 1
}
