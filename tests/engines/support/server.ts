import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'
import { REPOSITORY } from '../../support/project.ts'

const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
}

/**
 * Serves `files`, a map by path, and the build as /dist/. It is also the browsers' proxy: it answers for its own
 * address, and passes nothing on.
 */
export async function startServer() {
  const files = new Map()
  const server = createServer(async (request, response) => {
    // A proxy is asked for whole URLs.
    const url = request.url.replace(`${origin}/`, '/')
    const isBuilt = /^\/dist\/[\w.-]+$/.test(url)
    const content = isBuilt ? await readFile(join(REPOSITORY, url)).catch(() => {}) : files.get(url)
    const type = TYPES[extname(url)] ?? 'application/octet-stream'
    response.writeHead(content === undefined ? 404 : 200, { 'content-type': type }).end(content)
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const origin = `http://127.0.0.1:${server.address().port}`
  return {
    files,
    url: new URL(origin),
    close: () => server.close().closeAllConnections(),
  }
}
