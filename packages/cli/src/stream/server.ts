import { once } from 'node:events'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Selection } from '@svgbake/player/public'
import { messageOf, SvgbakeError } from '@svgbake/svg/problems'
import type { Broadcast } from './broadcast.ts'
import { PAGE_HTML } from './page/html.ts'
import pageScript from './page/viewer.ts?page-script'

const HOST = '127.0.0.1'
const MAX_BODY_BYTES = 16 * 1024
const HEADERS = new Map([
  ['cache-control', 'no-store'],
  ['x-content-type-options', 'nosniff'],
  ['cross-origin-resource-policy', 'same-origin'],
  [
    'content-security-policy',
    `default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; frame-ancestors 'none'`,
  ],
])

export interface StreamServer {
  url: string
  close: () => Promise<void>
}

export async function serve(
  wantedPort: number,
  broadcast: Broadcast,
  select: (selection: Selection) => void,
): Promise<StreamServer> {
  const routes: Record<string, (request: IncomingMessage, response: ServerResponse) => unknown> = {
    'GET /': (_, response) => answer(response, 200, PAGE_HTML, 'text/html'),
    'GET /viewer.js': (_, response) => answer(response, 200, pageScript, 'text/javascript'),
    'GET /events': ({ headers }, response) =>
      broadcast.join(
        response.writeHead(200, { 'content-type': 'text/event-stream' }),
        headers['last-event-id']?.toString(),
      ),
    'POST /select': (request, response) => {
      if (!/^application\/json\b/i.test(request.headers['content-type'] ?? ''))
        return answer(response, 415, 'Send application/json.')
      const chunks: Buffer[] = []
      let bytes = 0
      request
        .on('data', (chunk: Buffer) => {
          if ((bytes += chunk.length) <= MAX_BODY_BYTES) chunks.push(chunk)
          else if (!response.headersSent)
            answer(
              response.setHeader('connection', 'close'),
              413,
              `A selection has ${MAX_BODY_BYTES} bytes at most.`,
            )
        })
        .on('end', () => {
          if (response.headersSent) return
          const selection = parseSelection(Buffer.concat(chunks).toString(), broadcast.latest)
          if (!selection)
            return answer(
              response,
              400,
              'Send { frame, id, action, value, x, y } for a frame of this stream.',
            )
          if (process.stdout.writableNeedDrain)
            return answer(response, 503, 'The program is not reading selections.')
          select(selection)
          response.writeHead(204).end()
        })
    },
  }

  const server = createServer(
    { requestTimeout: 10_000, headersTimeout: 10_000 },
    (request, response) => {
      response.setHeaders(HEADERS)
      const route = routes[`${request.method} ${request.url?.split('?')[0]}`]
      if (!isOurs(request)) answer(response, 403, 'Only the page of this stream may ask.')
      else if (route) route(request, response)
      else answer(response, 404, 'There is nothing here.')
    },
  )
  server.maxConnections = 256
  await once(server.listen(wantedPort, HOST), 'listening').catch((cause: unknown) => {
    throw new SvgbakeError(
      {
        code: 'PORT_UNAVAILABLE',
        message: `Port ${wantedPort} cannot be used (${messageOf(cause)}).`,
        remedy: 'Give --port another, or leave it out for a free one.',
      },
      { cause },
    )
  })
  return {
    url: `http://${HOST}:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.close().closeAllConnections()
      await once(server, 'close')
    },
  }
}

/** Another site can point its own name at this address, or post to it. The port may differ: it can be forwarded. */
function isOurs({ headers: { host = '', origin } }: IncomingMessage): boolean {
  return (
    /^(?:127\.0\.0\.1|localhost)(?::\d+)?$/i.test(host) &&
    (origin === undefined || origin === `http://${host}`)
  )
}

function answer(response: ServerResponse, status: number, body: string, type = 'text/plain'): void {
  response.writeHead(status, { 'content-type': `${type}; charset=utf-8` }).end(body)
}

/** Only the known fields, since the program trusts the line's shape. */
function parseSelection(body: string, latest: number): Selection | undefined {
  try {
    const { frame, id = null, action = null, value = null, x, y } = JSON.parse(body) as Selection
    const valid =
      Number.isInteger(frame) &&
      frame >= 1 &&
      frame <= latest &&
      [x, y].every(Number.isFinite) &&
      [id, action, value].every((text) => text === null || typeof text === 'string')
    return valid ? { frame, id, action, value, x, y } : undefined
  } catch {
    return undefined
  }
}
