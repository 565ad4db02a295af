import { once } from 'node:events'
import type { IncomingMessage } from 'node:http'
import { SvgbakeError } from '@svgbake/svg/problems'
import WebSocket from 'ws'
import type { Chromium } from './devtools.ts'
import { DevTools } from './devtools.ts'

/** Uses a browser that is running already, perhaps on another machine. */
export async function connectChromium(endpoint: string, timeout: number): Promise<Chromium> {
  try {
    const socket = new WebSocket(endpoint, {
      perMessageDeflate: false,
      maxPayload: 0,
      handshakeTimeout: timeout,
      followRedirects: true,
    })
    const devTools = new DevTools((message) => socket.send(message))
    socket
      .on('message', (data) => devTools.receive(String(data)))
      .on('close', () => devTools.close())
      .on('error', () => {})
    const [[response]] = (await Promise.all([once(socket, 'upgrade'), once(socket, 'open')])) as [
      [IncomingMessage],
      unknown,
    ]
    // Chromium closes the pages of such a context when we go, however that happens.
    const { browserContextId } = await devTools.send<{ browserContextId: string }>(
      'Target.createBrowserContext',
      { disposeOnDetach: true },
    )
    return {
      devTools,
      browserContextId,
      handles: [response.socket],
      stop: async () => socket.terminate(),
    }
  } catch (cause) {
    throw new SvgbakeError(
      {
        code: 'NO_BROWSER',
        message: 'No browser answers at browser.wsEndpoint.',
        remedy: 'Start it, or correct the address.',
      },
      { cause },
    )
  }
}
