import { existsSync, statSync, utimesSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { dirname, join, relative, resolve } from 'node:path'
import type { BakeOptions, Baker, BakeResult, Options } from '@svgbake/core'
import { createBaker, hashOf, writeAtomically } from '@svgbake/core'
import { pruneFolder } from '@svgbake/core/cache'
import type { Outcome } from '@svgbake/core/job'
import { configFilesIn } from '@svgbake/core/options/config-file'
import type { Warning } from '@svgbake/svg/problems'
import { idsOfFragment } from '@svgbake/documents/fragments'
import { errorInFile, SvgbakeError } from '@svgbake/svg/problems'
import { beginBuild, count, withBaker } from './builds.ts'
import { asSvgName, toPosix } from './paths.ts'
import type { Request } from './request.ts'
import { isSprite } from './request.ts'
import { WarningLog } from './warning-log.ts'

/** How a host hears of what one request read, and of its warnings. */
export interface Channel {
  watchFile: (file: string) => void
  /** Any file that comes, goes or changes in it. */
  watchFolder: (folder: string) => void
  warn: (warning: Warning) => void
  /** Asks a host that keeps modules between builds to make this one again, since the build's warnings depend on it. */
  runAgain?: () => void
}

export const SILENT: Channel = { watchFile() {}, watchFolder() {}, warn() {} }

/** Not under the `cache` option's folder, which may be off, or where a dev server does not serve. */
export const BAKED_FOLDER = 'node_modules/.cache/svgbake/baked'

/** Adding the plugin must not break a build that worked. */
const PLUGIN_DEFAULTS: BakeOptions = { fonts: { missing: 'keep' } }

/** Failures that the user's options ask for or cause, or that the host would have too. */
const ALWAYS_FATAL =
  /^(?:LIMIT_EXCEEDED|BAD_OPTION|BAD_CONFIG|UNKNOWN_ID|NO_BROWSER|UNREADABLE|(?:FONT|GLYPH)_MISSING|FONT_LOCK_\w+)$/

/** For the figures of a drawing that is left alone. */
const UNCHANGED = { viewBox: 'keep', text: 'keep', optimize: false, usage: 'auto' } as const

/** A baker as a bundler needs it: it answers requests, whose paths are resolved, and follows the config file. */
export class HostBaker {
  readonly root: string
  readonly #options: Options
  #baker: Baker | undefined
  #configStamp = ''
  /** The config file, or every place where one may be created. */
  #configPlaces: string[] = []
  #pruned: Promise<void> | undefined
  configFile: string | undefined
  /** Hears of each request that is worked on, whether that succeeds or not. */
  onRequest: ((request: Request) => void) | undefined
  /** What each source read when it last baked: a failure does not say. */
  readonly #lastRead = new Map<string, string[]>()
  readonly warnings: WarningLog

  constructor(options: Options | undefined, hostRoot: string) {
    this.root = resolve(hostRoot, options?.root ?? '.')
    this.#options = { defaults: PLUGIN_DEFAULTS, ...options, root: this.root }
    this.warnings = new WarningLog(this.root)
    this.refresh()
  }

  get baker(): Baker {
    return (this.#baker ??= createBaker(this.#options))
  }

  beginBuild(build: object = this): void {
    this.refresh()
    this.warnings.hold()
    beginBuild(build)
  }

  /** After a change to the project. */
  refresh(): void {
    this.warnings.forget()
    this.followConfig()
  }

  /** Reads the options again if the config file has changed. */
  followConfig(): void {
    const { configFile } = this.#options
    const candidates = configFile ? [resolve(this.root, configFile)] : configFilesIn(this.root)
    const possible = configFile === false ? [] : candidates
    this.configFile = configFile ? possible[0] : possible.find(existsSync)
    this.#configPlaces = this.configFile ? [this.configFile] : possible
    const stamp = `${this.configFile} ${this.configFile && statSync(this.configFile, { throwIfNoEntry: false })?.mtimeMs}`
    if (stamp !== this.#configStamp) this.#baker = undefined
    this.#configStamp = stamp
  }

  /** Whether the drawing is baked at all. A folder always is: there is no file to leave alone. */
  async takes(
    { path, isFolder, leftAlone, hasOurQuery }: Request,
    channel: Channel,
  ): Promise<boolean> {
    for (const file of this.#configPlaces) channel.watchFile(file)
    if (isFolder || leftAlone) return isFolder
    const settings = await this.baker.settings()
    return (
      !settings.excludes(path) &&
      (settings.includes(path) ?? (hasOurQuery || !toPosix(path).includes('/node_modules/')))
    )
  }

  /** The options of a request, with what its address and the host tell. */
  async #optionsOf(request: Request): Promise<BakeOptions> {
    const { path, isFolder, options, usage, fragment, mayBeNamed = [] } = request
    // An animation is the same for every use.
    if (isFolder && !isSprite(request)) return options
    const given = (await this.baker.settings()).optionsFor(path, options)
    return {
      ...options,
      usage: given.usage === 'auto' ? (usage ?? 'both') : given.usage,
      keepIds: [...given.keepIds, ...idsOfFragment(fragment), ...mayBeNamed],
    }
  }

  /** `content` stands for the file's own, where a loader has gone before. */
  async #bake(request: Request, channel: Channel, content?: Uint8Array): Promise<BakeResult> {
    const { path, isFolder, ourQuery } = request
    const options = await this.#optionsOf(request)
    const baked = await this.#run<BakeResult>({ ...request, options }, channel, (baker) => {
      if (!isFolder) return baker.bake({ file: path, svg: content }, options)
      return isSprite(request) ? baker.sprite(path, options) : baker.assemble(path, options)
    })
    count(`${path}?${ourQuery.join('&')}`, baked)
    for (const clash of baked.definitions ? this.warnings.findClashes(path, baked, channel) : []) {
      if (await this.#isStrict(request)) throw new SvgbakeError(clash)
      this.warnings.warn(clash, channel)
    }
    return baked
  }

  /** The baked markup, or `undefined` for a drawing that ships as it is. */
  async #markupOf(
    request: Request,
    channel: Channel,
    content?: Buffer,
  ): Promise<string | undefined> {
    if (!(await this.takes(request, channel))) return undefined
    try {
      return (await this.#bake(request, channel, content)).svg
    } catch (error) {
      const workedBefore = !request.hasOurQuery && /\.svg$/i.test(request.path)
      if (!workedBefore || (await this.#isStrict(request))) throw error
      this.warnings.warn(asLeftAlone(errorInFile(error, request.path)), channel)
      return undefined
    }
  }

  async #isStrict({ path, options }: Partial<Request>): Promise<boolean> {
    return (await this.baker.settings()).optionsFor(path, options ?? {}).strict
  }

  /** Bakes a data URI's drawing. One that cannot be baked gives `undefined`, and a warning. */
  async bakeEmbedded(
    svg: Uint8Array,
    options: BakeOptions,
    channel: Channel,
  ): Promise<string | undefined> {
    for (const file of this.#configPlaces) channel.watchFile(file)
    try {
      const baked = await withBaker(this.baker, (baker) => baker.bake({ svg }, options))
      this.#report(baked, channel)
      count(hashOf(svg), baked)
      return baked.svg
    } catch (error) {
      if (await this.#isStrict({})) throw error
      channel.warn(asLeftAlone(errorInFile(error, undefined)))
      return undefined
    }
  }

  /** The drawing that a request stands for, baked or as it is. */
  async contentOf(request: Request, channel: Channel, content?: Buffer): Promise<Buffer> {
    const markup = await this.#markupOf(request, channel, content)
    if (markup !== undefined) return Buffer.from(markup)
    channel.watchFile(request.path)
    const bytes = content ?? (await readFile(request.path))
    // It goes out under the name of an SVG file.
    const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b
    if (!isGzip) return bytes
    const { decodeSvg } = await import('@svgbake/svg/decode')
    const { limits } = (await this.baker.settings()).optionsFor(request.path)
    return Buffer.from(decodeSvg(bytes, limits))
  }

  /** The same as a file, so that hashing, inlining and other plugins' queries stay the host's. */
  async fileOf(request: Request, channel: Channel): Promise<string> {
    const svg = await this.#markupOf(request, channel)
    if (svg === undefined) return toPosix(request.path)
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
      isFolder
        ? baker.measureFrames(path, options)
        : baker[method]({ file: path }, { ...options, usage: 'auto' }),
    )
  }

  async figuresOf(request: Request, channel: Channel): Promise<BakeResult> {
    if (await this.takes(request, channel)) return this.#bake(request, channel)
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
      this.#report(outcome, channel)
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

  #report({ dependencies, warnings }: Outcome, channel: Channel): void {
    for (const file of dependencies) channel.watchFile(file)
    for (const warning of warnings) this.warnings.warn(warning, channel)
  }
}

/** The warning for a drawing that ships unbaked. A failure that must stop the build is thrown on. */
function asLeftAlone(error: SvgbakeError): Warning {
  if (ALWAYS_FATAL.test(error.code)) throw error
  return { ...error.problem, message: `${error.problem.message} The drawing ships as it is.` }
}

function markUsed(folder: string): void {
  try {
    utimesSync(folder, new Date(), new Date())
  } catch {
    // What is read-only is not pruned either.
  }
}
