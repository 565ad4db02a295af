import { existsSync } from 'node:fs'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { resolve, sep } from 'node:path'
import type { BakeOptions, Baker } from '@svgbake/core'
import { hashOf } from '@svgbake/core'
import pLimit from 'p-limit'
import { writePage } from './html.ts'
import { importLineOf, queryOf } from './import-line.ts'
import type { InspectedImport } from './inspection.ts'
import { Inspection, nameOf } from './inspection.ts'
import type { Parts, Row } from './records.ts'

/** A drawing or a folder of frames that the app asked for. */
export interface Tracked {
  path: string
  isFolder: boolean
  options: BakeOptions
}

interface TrackedEntry {
  path: string
  subject: InspectedImport
  row: Row
  /** The last finished bake. */
  inspection?: Inspection
  /** This entry's bake, once it has begun. A change to its files makes a new entry. */
  baking?: Promise<Inspection>
}

const PARTS: {
  [Part in keyof Parts]: (inspection: Inspection) => Parts[Part] | Promise<Parts[Part]>
} = {
  baked: (inspection) => inspection.baked(),
  details: (inspection) => inspection.details(),
  boxes: (inspection) => inspection.boxes({ withElements: false }),
  allBoxes: (inspection) => inspection.boxes({ withElements: true }),
}

/** Few, so that the app's own requests do not wait behind the inspector's. */
const BAKED_AT_ONCE = 4
/** In milliseconds: changes within it reach the page as one message. */
const UPDATE_DELAY = 100

const HEADERS = { 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' }

/**
 * Serves the page and its data. It bakes only while a page is open, and a request names a row,
 * never a path.
 */
export class LiveInspector {
  readonly #entries = new Map<string, TrackedEntry>()
  readonly #viewers = new Set<ServerResponse>()
  readonly #changed = new Set<string>()
  readonly #working = new Set<Promise<unknown>>()
  readonly #limit = pLimit(BAKED_AT_ONCE)
  /** Starts from the clock, so that a restarted server repeats no version that an open page has. */
  #version = Date.now()
  #timer: NodeJS.Timeout | undefined

  constructor(
    readonly baker: Baker,
    readonly root: string,
  ) {}

  track({ path, isFolder, options }: Tracked): void {
    const name = nameOf(this.root, path)
    // An import of boxes has no usage, and shares the row of the image.
    const usage = isFolder ? options.usage : (options.usage ?? 'image')
    const variant = queryOf({ ...options, usage: undefined })
    const subject = {
      name,
      variant,
      usage,
      options: { ...options, usage },
      input: isFolder ? { folder: path } : { file: path },
      importLine: importLineOf(name, options, '/'),
    }
    this.#refresh(hashOf(name, variant, usage ?? '').slice(0, 12), resolve(path), subject)
  }

  /**
   * Vite asks for a changed drawing again only if a tab of the app is open, so the inspector
   * follows files itself.
   */
  fileChanged(changed: string): void {
    const file = resolve(changed)
    for (const [id, { path, subject, inspection }] of this.#entries) {
      const isAffected =
        path === file ||
        file.startsWith(path + sep) ||
        inspection?.result?.dependencies.includes(file) ||
        inspection?.problems.some((problem) => problem.file === file)
      if (isAffected) this.#refresh(id, path, subject)
    }
  }

  /** `route` is the address below the inspector's own. */
  async respond(route: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return send(response, 405, 'text/plain', 'The inspector can only be read.')
    if (route === '') return send(response, 200, 'text/html', writePage())
    if (route === 'events') return this.#addViewer(response)
    const [, id = '', part = ''] = /^(\w+)\/(\w+)$/.exec(route) ?? []
    const entry = this.#entries.get(id)
    if (!entry || entry.row.status === 'removed' || !Object.hasOwn(PARTS, part))
      return send(response, 404, 'text/plain', 'Nothing of that name was baked.')
    const partOf = PARTS[part as keyof Parts]
    const answer = await this.#countAsWork(this.#bake(entry).then<unknown>(partOf))
    send(response, 200, 'application/json', JSON.stringify(answer))
  }

  close(): void {
    this.#limit.clearQueue()
    clearTimeout(this.#timer)
    for (const viewer of this.#viewers) viewer.end()
    this.#viewers.clear()
    // Work that is under way may start Chromium again after the plugin has stopped it.
    if (this.#working.size > 0)
      void Promise.allSettled(this.#working)
        .then(() => this.baker.close())
        .catch(() => {})
  }

  /** Lets `close` know of work that is under way. */
  #countAsWork<T>(work: Promise<T>): Promise<T> {
    this.#working.add(work)
    return work.finally(() => this.#working.delete(work))
  }

  #refresh(id: string, path: string, subject: InspectedImport): void {
    const earlier = this.#entries.get(id)
    const { name, variant, usage } = subject
    const entry: TrackedEntry = {
      path,
      subject,
      inspection: earlier?.inspection,
      // The old figures stay until there are new ones. A deleted file keeps its entry, in case it
      // comes back.
      row: {
        id,
        name,
        variant,
        usage,
        sourceBytes: 0,
        bytes: 0,
        problems: 0,
        version: 0,
        ...earlier?.row,
        status: existsSync(path) ? 'baking' : 'removed',
      },
    }
    this.#entries.set(id, entry)
    this.#announce(id)
    this.#queue(entry)
  }

  /** Bakes, unless that has begun. */
  #bake(entry: TrackedEntry): Promise<Inspection> {
    const { id } = entry.row
    entry.baking ??= Inspection.bake(this.baker, entry.subject).then((inspection) => {
      this.#version++
      entry.inspection = inspection
      entry.row = inspection.row(id, this.#version)
      this.#announce(id)
      return inspection
    })
    return entry.baking
  }

  #queue(entry: TrackedEntry): void {
    const isWanted = (): boolean =>
      this.#viewers.size > 0 &&
      entry.row.status === 'baking' &&
      this.#entries.get(entry.row.id) === entry
    if (!isWanted()) return
    void this.#limit(async () => {
      // The page may have closed, or the file changed again, while this waited.
      if (isWanted()) await this.#countAsWork(this.#bake(entry))
    })
  }

  #addViewer(viewer: ServerResponse): void {
    viewer.writeHead(200, { ...HEADERS, 'content-type': 'text/event-stream' })
    viewer.on('close', () => this.#viewers.delete(viewer))
    this.#viewers.add(viewer)
    viewer.write(`retry: 1000\n${this.#eventOf(this.#entries.keys())}`)
    for (const entry of this.#entries.values()) this.#queue(entry)
  }

  #announce(id: string): void {
    if (this.#viewers.size === 0) return
    this.#changed.add(id)
    this.#timer ??= setTimeout(() => {
      const event = this.#eventOf(this.#changed)
      for (const viewer of this.#viewers) viewer.write(event)
      this.#changed.clear()
      this.#timer = undefined
    }, UPDATE_DELAY)
  }

  #eventOf(ids: Iterable<string>): string {
    return `data: ${JSON.stringify([...ids].map((id) => this.#entries.get(id)!.row))}\n\n`
  }
}

function send(response: ServerResponse, status: number, type: string, body: string): void {
  response.writeHead(status, { ...HEADERS, 'content-type': `${type}; charset=utf-8` }).end(body)
}
