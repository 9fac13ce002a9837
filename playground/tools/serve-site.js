import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'
import { CONTENT_SECURITY_POLICY } from './policy.js'

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
}

/** Serves a flat folder on the loopback address. It is read up front, so no request reaches the file system. */
export const serveSite = async (folder, port) => {
  const files = new Map(readdirSync(folder).map((name) => [`/${name}`, readFileSync(join(folder, name))]))
  const server = createServer((request, response) => {
    const path = request.url.split('?')[0].replace(/^\/$/, '/index.html')
    const body = files.get(path)
    response.writeHead(body ? 200 : 404, {
      'Content-Type': `${body ? TYPES[extname(path)] : 'text/plain'}; charset=utf-8`,
      'Content-Security-Policy': CONTENT_SECURITY_POLICY,
      'X-Content-Type-Options': 'nosniff',
      'Cache-Control': 'no-cache',
    })
    response.end(body ?? 'Not found')
  })
  await once(server.listen(port, '127.0.0.1'), 'listening')
  return { server, url: `http://127.0.0.1:${server.address().port}/` }
}
