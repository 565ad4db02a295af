import { lookup } from 'node:dns/promises'
import type { IncomingMessage } from 'node:http'
import { get as getHttp } from 'node:http'
import { get as getHttps } from 'node:https'
import { messageOf, SvgbakeError } from '@svgbake/svg/problems'
import ipaddr from 'ipaddr.js'

export interface FetchRules {
  /** Whether an IP address may be contacted. */
  allows: (address: string) => boolean
  maxBytes: number
  /** Milliseconds for the whole transfer. */
  timeout: number
}

const MAX_REDIRECTS = 5

/** Not loopback, private, link-local, reserved, or a tunnel that could lead to those. */
export function isPublicAddress(address: string): boolean {
  return ipaddr.process(address).range() === 'unicast'
}

export async function fetchDocument(address: string, rules: FetchRules): Promise<Buffer> {
  const signal = AbortSignal.timeout(rules.timeout)
  try {
    let url = new URL(address)
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const response = await request(url, rules, signal)
      const { statusCode = 0, headers } = response
      if (statusCode === 200) return await readBody(response, rules)
      response.destroy()
      if (!headers.location) throw new Error(`the server answers ${statusCode}`)
      url = new URL(headers.location, url)
    }
    throw new Error('it redirects too often')
  } catch (error) {
    if (error instanceof SvgbakeError) throw error
    const cause = signal.aborted ? `no full answer within ${rules.timeout} ms` : messageOf(error)
    throw new SvgbakeError(
      {
        code: 'UNREADABLE',
        message: `The address cannot be read: ${cause}.`,
        remedy: 'Check it, or download the file yourself.',
      },
      { cause: error },
    )
  }
}

async function request(
  url: URL,
  { allows }: FetchRules,
  signal: AbortSignal,
): Promise<IncomingMessage> {
  if (!/^https?:$/.test(url.protocol)) throw new Error(`it leads to ${url.protocol}`)
  const addresses = await lookup(url.hostname.replace(/^\[|\]$/g, ''), { all: true })
  const refused = addresses.find(({ address }) => !allows(address))
  if (refused)
    throw new SvgbakeError({
      code: 'PRIVATE_ADDRESS',
      message: `${url.host} is at ${refused.address}, which is not a public address.`,
      remedy: 'If you trust it, add --allow-private.',
    })
  return new Promise((resolve, reject) => {
    // The connection goes to the addresses that were checked: a second look-up could give others.
    const options = {
      signal,
      autoSelectFamily: true,
      lookup: (
        _host: string,
        _options: unknown,
        done: (error: null, found: typeof addresses) => void,
      ) => done(null, addresses),
    }
    const get = url.protocol === 'https:' ? getHttps : getHttp
    get(url, options, resolve).on('error', reject)
  })
}

async function readBody(
  response: AsyncIterable<Buffer>,
  { maxBytes }: FetchRules,
): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of response) {
    size += chunk.length
    if (size > maxBytes)
      throw new SvgbakeError({
        code: 'LIMIT_EXCEEDED',
        message: `The answer has more than ${maxBytes} bytes.`,
        remedy: 'If you trust it, raise limits.fileSize.',
      })
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}
