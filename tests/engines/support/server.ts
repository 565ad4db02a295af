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
 * Serves `files`, a map by path, and the build as /dist/. It is also the browsers' proxy for every other host, and
 * passes nothing on.
 */
export async function startServer() {
  const files = new Map()
  const server = createServer(async ({ url }, response) => {
    const isBuilt = /^\/dist\/[\w.-]+$/.test(url)
    const content = isBuilt ? await readFile(join(REPOSITORY, url)).catch(() => {}) : files.get(url)
    const type = TYPES[extname(url)] ?? 'application/octet-stream'
    response.writeHead(content === undefined ? 404 : 200, { 'content-type': type }).end(content)
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return {
    files,
    url: new URL(`http://127.0.0.1:${server.address().port}`),
    close: () => server.close().closeAllConnections(),
  }
}
