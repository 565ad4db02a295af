import { once } from 'node:events'
import { messageOf, SvgbakeError } from '@svgbake/svg/problems'
import type { ConnectionTransport } from 'puppeteer-core'
import { connect } from 'puppeteer-core'
import WebSocket from 'ws'
import type { Chromium } from './chromium.ts'
import { CONNECT_OPTIONS, connectionOf } from './chromium.ts'
import { NoAnswer, withDeadline } from './deadline.ts'

/**
 * Uses a browser that is running already, perhaps on another machine. The socket is ours, because
 * puppeteer's own has no deadline, keeps Node from exiting, and ends the process on a message that
 * is not JSON.
 */
export async function connectChromium(endpoint: string, timeout: number): Promise<Chromium> {
  let socket: WebSocket | undefined
  try {
    socket = new WebSocket(endpoint, {
      perMessageDeflate: false,
      followRedirects: true,
      // Puppeteer expects to finish with one message before it gets the next.
      allowSynchronousEvents: false,
    })
    return await withDeadline(attach(socket), timeout, () => new NoAnswer(timeout))
  } catch (cause) {
    socket?.terminate()
    // The address may hold a token, and some errors repeat it.
    const reason = messageOf(cause).replaceAll(endpoint, 'the address')
    throw new SvgbakeError(
      {
        code: 'NO_BROWSER',
        message: `No browser answers at browser.wsEndpoint (${reason}).`,
        remedy: 'Start it, or correct the address.',
      },
      { cause },
    )
  }
}

async function attach(socket: WebSocket): Promise<Chromium> {
  const handles: Chromium['handles'] = []
  socket.on('upgrade', (response) => handles.push(response.socket))
  // An error is followed by `close`, which is what puppeteer listens to.
  socket.on('error', () => {})
  await once(socket, 'open')

  const { transport, garbled } = transportOver(socket)
  const browser = await Promise.race([connect({ ...CONNECT_OPTIONS, transport }), garbled])
  const connection = await connectionOf(browser)
  // Chromium closes the pages of such a context when we go, however that happens.
  const { browserContextId } = await connection.send('Target.createBrowserContext', {
    disposeOnDetach: true,
  })
  const stop = (): Promise<void> => browser.disconnect()
  return { browser, connection, browserContextId, handles, passedOver: [], stop }
}

/** A message that puppeteer cannot read closes the socket, and rejects `garbled`. */
function transportOver(socket: WebSocket): {
  transport: ConnectionTransport
  garbled: Promise<never>
} {
  const transport: ConnectionTransport = {
    send: (message) => socket.send(message),
    close: () => socket.terminate(),
  }
  socket.on('close', () => transport.onclose?.())
  const garbled = new Promise<never>((_, reject) => {
    socket.on('message', async (data) => {
      try {
        await transport.onmessage?.(String(data))
      } catch (cause) {
        reject(new Error('what answers does not speak the DevTools protocol', { cause }))
        socket.terminate()
      }
    })
  })
  return { transport, garbled }
}
