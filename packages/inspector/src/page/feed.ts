import type { Parts, Row } from '../records.ts'

/** Where the page's data comes from. */
export interface Feed {
  isLive: boolean
  /** `onRows` gets the rows that changed, or with `isAll` every row. */
  follow: (
    onRows: (rows: Row[], isAll: boolean) => void,
    onConnection: (isOpen: boolean) => void,
  ) => void
  load: <Part extends keyof Parts>(
    id: string,
    part: Part,
    signal: AbortSignal,
  ) => Promise<Parts[Part]>
}

function readBlock<T>(key: string): T {
  return JSON.parse(document.getElementById(key)!.textContent) as T
}

const report: Feed = {
  isLive: false,
  follow: (onRows) => onRows(readBlock('rows'), true),
  load: async (id, part) => readBlock(`${id}/${part === 'boxes' ? 'allBoxes' : part}`),
}

/** In milliseconds. */
const RECONNECT_DELAY = 1000

const server: Feed = {
  isLive: true,
  follow(onRows, onConnection) {
    let disconnect: (() => void) | undefined
    function connect(): void {
      disconnect?.()
      // A browser has six connections to a server, which tabs in the background must not take from the app.
      if (document.hidden) return
      const events = new EventSource('events')
      let isFirst = true
      let timer: number | undefined
      disconnect = () => {
        events.close()
        clearTimeout(timer)
      }
      events.addEventListener('message', ({ data }: MessageEvent<string>) => {
        if (isFirst) onConnection(true)
        onRows(JSON.parse(data) as Row[], isFirst)
        isFirst = false
      })
      events.addEventListener('error', () => {
        events.close()
        onConnection(false)
        timer = window.setTimeout(connect, RECONNECT_DELAY)
      })
    }
    document.addEventListener('visibilitychange', connect)
    connect()
  },
  async load(id, part, signal) {
    const response = await fetch(`${id}/${part}`, { signal })
    if (!response.ok) throw new Error(`The dev server answered ${response.status}.`)
    return (await response.json()) as Parts[typeof part]
  },
}

export function openFeed(): Feed {
  return document.getElementById('rows') ? report : server
}
