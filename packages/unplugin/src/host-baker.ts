import { existsSync, statSync, utimesSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { dirname, join, relative, resolve } from 'node:path'
import type { Baker, BakeResult, Options } from '@svgbake/core'
import { createBaker, hashOf, writeAtomically } from '@svgbake/core'
import { pruneFolder } from '@svgbake/core/cache'
import type { Outcome } from '@svgbake/core/job'
import { findConfigFile } from '@svgbake/core/options/config-file'
import type { Warning } from '@svgbake/svg/problems'
import { errorInFile, formatProblem } from '@svgbake/svg/problems'
import { count, withBaker } from './builds.ts'
import { asSvgName, toPosix } from './paths.ts'
import type { Request } from './request.ts'

/** How a host hears of what one request read, and of its warnings. */
export interface Channel {
  watchFile: (file: string) => void
  /** Any file that comes, goes or changes in it. */
  watchFolder: (folder: string) => void
  warn: (warning: Warning) => void
}

export const SILENT: Channel = { watchFile() {}, watchFolder() {}, warn() {} }

/** Not under the `cache` option's folder, which may be off, or where a dev server does not serve. */
export const BAKED_FOLDER = 'node_modules/.cache/svgbake/baked'

/** For the figures of a drawing that is left alone. */
const UNCHANGED = { viewBox: 'keep', text: 'keep', optimize: false } as const

/** A baker as a bundler needs it: it answers requests, whose paths are resolved, and follows the config file. */
export class HostBaker {
  readonly root: string
  readonly #options: Options
  #baker: Baker | undefined
  #configStamp = ''
  #pruned: Promise<void> | undefined
  configFile: string | undefined
  /** Hears of each request that is worked on, whether that succeeds or not. */
  onRequest: ((request: Request) => void) | undefined
  /** What each source read when it last baked: a failure does not say. */
  readonly #lastRead = new Map<string, string[]>()
  /** One drawing may be imported many times, and warns once a build. */
  readonly #warned = new Set<string>()

  constructor(options: Options | undefined, hostRoot: string) {
    this.root = resolve(hostRoot, options?.root ?? '.')
    this.#options = { ...options, root: this.root }
    this.refresh()
  }

  get baker(): Baker {
    return (this.#baker ??= createBaker(this.#options))
  }

  /** Begins a build: reads the options again if the config file has changed. */
  refresh(): void {
    this.#warned.clear()
    const { configFile } = this.#options
    this.configFile =
      configFile === false
        ? undefined
        : configFile
          ? resolve(this.root, configFile)
          : findConfigFile(this.root)
    const stamp = `${this.configFile} ${this.configFile && statSync(this.configFile, { throwIfNoEntry: false })?.mtimeMs}`
    if (stamp !== this.#configStamp) this.#baker = undefined
    this.#configStamp = stamp
  }

  /** Whether the drawing is baked at all. A folder always is: there is no file to leave alone. */
  async takes(
    { path, isFolder, leftAlone, hasOurQuery }: Request,
    channel: Channel,
  ): Promise<boolean> {
    if (this.configFile) channel.watchFile(this.configFile)
    if (isFolder || leftAlone) return isFolder
    const settings = await this.baker.settings()
    return (
      !settings.excludes(path) &&
      (settings.includes(path) ?? (hasOurQuery || !toPosix(path).includes('/node_modules/')))
    )
  }

  /** `content` stands for the file's own, where a loader has gone before. */
  async bake(request: Request, channel: Channel, content?: Uint8Array): Promise<BakeResult> {
    const { path, isFolder, options, ourQuery } = request
    const baked = await this.#run(request, channel, (baker) =>
      isFolder ? baker.assemble(path, options) : baker.bake({ file: path, svg: content }, options),
    )
    count(`${path}?${ourQuery.join('&')}`, baked)
    return baked
  }

  /** Bakes a drawing that is no file, such as a data URI's. */
  async bakeInline(svg: Uint8Array, channel: Channel): Promise<string> {
    if (this.configFile) channel.watchFile(this.configFile)
    const baked = await withBaker(this.baker, (baker) => baker.bake({ svg }))
    report(baked, channel)
    count(hashOf(svg), baked)
    return baked.svg
  }

  /** The drawing that a request stands for, baked or as it is. */
  async contentOf(request: Request, channel: Channel, content?: Buffer): Promise<Buffer> {
    if (await this.takes(request, channel))
      return Buffer.from((await this.bake(request, channel, content)).svg)
    channel.watchFile(request.path)
    const bytes = content ?? (await readFile(request.path))
    // It goes out under the name of an SVG file.
    return bytes[0] === 0x1f && bytes[1] === 0x8b
      ? Buffer.from(
          (await import('@svgbake/svg/decode')).decodeSvg(
            bytes,
            (await this.baker.settings()).optionsFor(request.path).limits,
          ),
        )
      : bytes
  }

  /** The same as a file, so that hashing, inlining and other plugins' queries stay the host's. */
  async fileOf(request: Request, channel: Channel): Promise<string> {
    if (!(await this.takes(request, channel))) return toPosix(request.path)
    const { svg } = await this.bake(request, channel)
    // It ends in the source's path: the host names the asset by it, and other plugins filter by it.
    const tail = toPosix(relative(this.root, asSvgName(request.path)))
      .replace(/^(?:\.\.\/|\w:\/)+/, '')
      .replace(/[#?%]/g, '_')
    const folder = join(this.root, BAKED_FOLDER, hashOf(svg).slice(0, 16))
    const file = join(folder, tail)
    // Before the first file is handed out, so that none goes while the host reads it.
    await (this.#pruned ??= pruneFolder(dirname(folder)))
    if (existsSync(file)) markUsed(folder)
    else await writeAtomically(file, svg)
    return toPosix(file)
  }

  async boxesOf(request: Request, channel: Channel): Promise<object> {
    const { path, isFolder, options } = request
    const method = (await this.takes(request, channel)) ? 'measureBaked' : 'measure'
    return this.#run<Outcome>(request, channel, (baker) =>
      isFolder ? baker.measureFrames(path, options) : baker[method]({ file: path }, options),
    )
  }

  async figuresOf(request: Request, channel: Channel): Promise<object> {
    if (await this.takes(request, channel)) return this.bake(request, channel)
    return this.#run(request, channel, (baker) => baker.bake({ file: request.path }, UNCHANGED))
  }

  async #run<T extends Outcome>(
    request: Request,
    channel: Channel,
    work: (baker: Baker) => Promise<T>,
  ): Promise<T> {
    const { baker } = this
    const { path, isFolder } = request
    this.onRequest?.(request)
    if (!isFolder) channel.watchFile(path)
    else channel.watchFolder(/\.ya?ml$/i.test(path) ? dirname(path) : path)
    try {
      const outcome = await withBaker(baker, work)
      this.#lastRead.set(path, outcome.dependencies)
      const warnings = outcome.warnings.filter(
        (warning) => !this.#warned.has(formatProblem(warning)),
      )
      for (const warning of warnings) this.#warned.add(formatProblem(warning))
      report({ ...outcome, warnings }, channel)
      return outcome
    } catch (cause) {
      const error = errorInFile(cause, path)
      // The remedy may be in any of these: another file than the source, or a new font.
      const fontFolders = await baker.settings().then(
        (settings) => settings.optionsFor(path).fonts.dirs,
        () => [],
      )
      for (const place of new Set([
        ...(this.#lastRead.get(path) ?? []),
        error.file ?? path,
        ...fontFolders,
      ])) {
        if (statSync(place, { throwIfNoEntry: false })?.isDirectory()) channel.watchFolder(place)
        else channel.watchFile(place)
      }
      throw error
    }
  }
}

function markUsed(folder: string): void {
  try {
    utimesSync(folder, new Date(), new Date())
  } catch {
    // What is read-only is not pruned either.
  }
}

function report({ dependencies, warnings }: Outcome, channel: Channel): void {
  for (const file of dependencies) channel.watchFile(file)
  for (const warning of warnings) channel.warn(warning)
}
