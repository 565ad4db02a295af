import { randomUUID } from 'node:crypto'
import type { Writable } from 'node:stream'
import type { FrameEvent, Hello } from './protocol.ts'

const HISTORY_BYTES = 64 * 2 ** 20

/**
 * The newest frames, as server-sent events. A viewer has no queue, only a place in this history,
 * and gets the next frame when it has taken the last. So a slow one misses frames, and holds one at
 * most.
 */
export class Broadcast {
  latest = 0
  readonly #stream = randomUUID()
  readonly #history: Buffer[] = []
  #bytes = 0
  /** The last frame that each has been sent. */
  readonly #viewers = new Map<Writable, number>()

  constructor(
    readonly fps: number,
    readonly window: number,
  ) {}

  /** Gives the frame's number. */
  add(svg: string): number {
    const frame = ++this.latest
    const event = Buffer.from(
      `id: ${this.#stream}/${frame}\nevent: frame\ndata: ${JSON.stringify({ frame, svg } satisfies FrameEvent)}\n\n`,
    )
    this.#history.push(event)
    this.#bytes += event.length
    while (
      this.#history.length > this.window ||
      (this.#bytes > HISTORY_BYTES && this.#history.length > 1)
    )
      this.#bytes -= this.#history.shift()!.length
    for (const viewer of this.#viewers.keys()) this.#feed(viewer)
    return frame
  }

  join(viewer: Writable, lastEventId = ''): void {
    const [stream, frame] = lastEventId.split('/')
    this.#viewers.set(
      viewer,
      stream === this.#stream ? Math.min(Number.parseInt(frame ?? '') || 0, this.latest) : 0,
    )
    viewer.on('drain', () => this.#feed(viewer)).on('close', () => this.#viewers.delete(viewer))
    const hello: Hello = {
      stream: this.#stream,
      fps: this.fps,
      window: this.window,
      latest: this.latest,
    }
    viewer.write(`retry: 500\nevent: hello\ndata: ${JSON.stringify(hello)}\n\n`)
    this.#feed(viewer)
  }

  #feed(viewer: Writable): void {
    const dropped = this.latest - this.#history.length
    for (
      let sent = Math.max(this.#viewers.get(viewer) ?? Infinity, dropped);
      sent < this.latest && !viewer.writableNeedDrain;
      sent++
    ) {
      this.#viewers.set(viewer, sent + 1)
      viewer.write(this.#history[sent - dropped])
    }
  }
}
