import type { Browser, Connection } from 'puppeteer-core'
import type { Executable } from './executable.ts'

/** Chromium, or the process of a page, has gone. */
export class Crash extends Error {}

/** Which browser does the work. */
export interface BrowserIdentity {
  /** A browser at `wsEndpoint` has none. */
  executable?: Executable
  /** Why each browser that was found before it did not start. */
  passedOver: string[]
}

/** A running Chromium. */
export interface Chromium extends BrowserIdentity {
  browser: Browser
  connection: Connection
  /** Where our pages are opened, in a browser that others may use too. */
  browserContextId?: string
  /** The handles that keep Node from exiting. */
  handles: { ref: () => unknown; unref: () => unknown }[]
  stop: () => Promise<void>
}

/** For puppeteer's `launch` and `connect`. The deadlines are the pool's, and no page needs a `Page` of puppeteer's. */
export const CONNECT_OPTIONS = { protocolTimeout: 0, targetFilter: (): boolean => false }

/**
 * The browser's connection, with puppeteer's tracking of pages turned off. It attaches to each new page and holds it
 * until it has looked at it, which slows ours and would disturb those of others in a shared browser.
 */
export async function connectionOf(browser: Browser): Promise<Connection> {
  const session = await browser.target().createCDPSession()
  const connection = session.connection()
  if (!connection) throw new Crash()
  await Promise.all([
    connection.send('Target.setAutoAttach', {
      autoAttach: false,
      waitForDebuggerOnStart: false,
      flatten: true,
    }),
    connection.send('Target.setDiscoverTargets', { discover: false }),
  ])
  return connection
}
