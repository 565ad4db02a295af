import type { Parts, Row } from '../records.ts'

interface RowListeners {
  /** Gets every row, in place of those that it had. */
  onAllRows: (rows: Row[]) => void
  onChangedRows: (rows: Row[]) => void
  onConnection: (state: { isOpen: boolean }) => void
}

/** Where the page's data comes from: the dev server, or the data blocks of a report. */
export interface DataSource {
  isLive: boolean
  follow: (listeners: RowListeners) => void
  load: <Part extends keyof Parts>(
    id: string,
    part: Part,
    signal: AbortSignal,
  ) => Promise<Parts[Part]>
}

function readBlock<T>(key: string): T {
  return JSON.parse(document.getElementById(key)!.textContent) as T
}

const report: DataSource = {
  isLive: false,
  follow: ({ onAllRows }) => onAllRows(readBlock('rows')),
  load: async (id, part) => readBlock(`${id}/${part === 'boxes' ? 'allBoxes' : part}`),
}

/** In milliseconds. */
const RECONNECT_DELAY = 1000

const server: DataSource = {
  isLive: true,
  follow({ onAllRows, onChangedRows, onConnection }) {
    let disconnect: (() => void) | undefined
    function connect(): void {
      disconnect?.()
      // A browser has six connections to a server, which tabs in the background must not take from
      // the app.
      if (document.hidden) return
      const events = new EventSource('events')
      let isFirst = true
      let timer: number | undefined
      disconnect = () => {
        events.close()
        clearTimeout(timer)
      }
      events.addEventListener('message', ({ data }: MessageEvent<string>) => {
        const rows = JSON.parse(data) as Row[]
        if (isFirst) {
          onConnection({ isOpen: true })
          onAllRows(rows)
        } else {
          onChangedRows(rows)
        }
        isFirst = false
      })
      events.addEventListener('error', () => {
        events.close()
        onConnection({ isOpen: false })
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

export function openDataSource(): DataSource {
  return document.getElementById('rows') ? report : server
}
