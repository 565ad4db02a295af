import { statSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'
import type { BakeOptions, Baker, BakeResult, Options } from '@svgbake/core'
import { createBaker, hashOf, isSpriteFolder } from '@svgbake/core'
import type { Outcome } from '@svgbake/core/job'
import { idsOfFragment } from '@svgbake/documents/fragments'
import { errorInFile, SvgbakeError } from '@svgbake/svg/problems'
import { BAKED_FOLDER, BakedFiles } from './baked-files.ts'
import { beginBuild, count, withBaker } from './builds.ts'
import type { Channel } from './channel.ts'
import type { ConfigState } from './config-watch.ts'
import { configStateOf } from './config-watch.ts'
import { asLeftAlone, workedBefore } from './left-alone.ts'
import { foldersIn, toPosix } from './paths.ts'
import type { Request } from './request.ts'
import { WarningLog } from './warning-log.ts'

/** Adding the plugin must not break a build that worked. */
const PLUGIN_DEFAULTS: BakeOptions = { fonts: { missing: 'keep' } }

/** For the figures of a drawing that is left alone. */
const UNCHANGED = { viewBox: 'keep', text: 'keep', optimize: false, usage: 'auto' } as const

/** A baker as a bundler needs it: it answers requests, whose paths are resolved, and follows the config file. */
export class HostBaker {
  readonly root: string
  readonly #options: Options
  #baker: Baker | undefined
  #config: ConfigState
  readonly #files: BakedFiles
  /** Hears of each request that is worked on, whether that succeeds or not. */
  onRequest: ((request: Request) => void) | undefined
  /** What each source read when it last baked: a failure does not say. */
  readonly #lastRead = new Map<string, string[]>()
  readonly warnings: WarningLog

  constructor(options: Options | undefined, hostRoot: string) {
    this.root = resolve(hostRoot, options?.root ?? '.')
    this.#options = { defaults: PLUGIN_DEFAULTS, ...options, root: this.root }
    this.warnings = new WarningLog(this.root)
    this.#files = new BakedFiles(this.root)
    this.#config = configStateOf(this.root, options?.configFile)
  }

  get configFile(): string | undefined {
    return this.#config.file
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
    const config = configStateOf(this.root, this.#options.configFile)
    if (config.stamp !== this.#config.stamp) this.#baker = undefined
    this.#config = config
  }

  /** Whether the drawing is baked at all. A folder always is: there is no file to leave alone. */
  async takes(
    { path, isFolder, leftAlone, hasOurQuery }: Request,
    channel: Channel,
  ): Promise<boolean> {
    for (const file of this.#config.places) channel.watchFile(file)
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
    if (isFolder && !isSpriteFolder(request.path)) return options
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
      return isSpriteFolder(request.path)
        ? baker.sprite(path, options)
        : baker.assemble(path, options)
    })
    count(`${path}?${ourQuery.join('&')}`, baked)
    if (baked.definitions) {
      const clashes = this.warnings.recordDefinitions(path, baked.definitions, channel)
      if (clashes[0] && (await this.#isStrict(request))) throw new SvgbakeError(clashes[0])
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
      await this.#leaveAlone(request, error, channel)
      return undefined
    }
  }

  /** Warns that a drawing ships as it is, or throws the error on if it may not. */
  async #leaveAlone(request: Request, error: unknown, channel: Channel): Promise<void> {
    if (!workedBefore(request) || (await this.#isStrict(request))) throw error
    this.warnings.warn(asLeftAlone(errorInFile(error, request.path)), channel)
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
    for (const file of this.#config.places) channel.watchFile(file)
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
    // An `.svgz` goes out under the name of an SVG file.
    const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b
    if (!isGzip || workedBefore(request)) return bytes
    const { decodeSvg } = await import('@svgbake/svg/decode')
    const { limits } = (await this.baker.settings()).optionsFor(request.path)
    return Buffer.from(decodeSvg(bytes, limits))
  }

  /** The same as a file, so that hashing, inlining and other plugins' queries stay the host's. */
  async fileOf(request: Request, channel: Channel): Promise<string> {
    const svg = await this.#markupOf(request, channel)
    if (svg === undefined) return toPosix(request.path)
    try {
      return await this.#files.write(request.path, svg)
    } catch (cause) {
      const error = new SvgbakeError(
        {
          code: 'CACHE_UNWRITABLE',
          message: `The baked file cannot be written to ${BAKED_FOLDER}.`,
          remedy: 'Make that folder writable.',
        },
        { cause },
      )
      await this.#leaveAlone(request, error, channel)
      return toPosix(request.path)
    }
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
    else if (isSpriteFolder(request.path)) foldersIn(path).forEach(channel.watchFolder)
    else channel.watchFolder(/\.ya?ml$/i.test(path) ? dirname(path) : path)
    try {
      const outcome = await withBaker(baker, work)
      this.#lastRead.set(path, outcome.dependencies)
      this.#report(outcome, channel)
      return outcome
    } catch (cause) {
      const error = errorInFile(cause, path)
      await this.#watchForRemedy(path, error, channel)
      throw error
    }
  }

  /** The remedy for a failure may be in another file than the source, or be a new font. */
  async #watchForRemedy(path: string, error: SvgbakeError, channel: Channel): Promise<void> {
    const fontFolders = await this.baker.settings().then(
      (settings) => settings.optionsFor(path).fonts.dirs,
      () => [],
    )
    const lastRead = this.#lastRead.get(path) ?? []
    for (const place of new Set([...lastRead, error.file ?? path, ...fontFolders])) {
      if (statSync(place, { throwIfNoEntry: false })?.isDirectory()) channel.watchFolder(place)
      else channel.watchFile(place)
    }
  }

  #report({ dependencies, warnings }: Outcome, channel: Channel): void {
    for (const file of dependencies) channel.watchFile(file)
    for (const warning of warnings) this.warnings.warn(warning, channel)
  }
}
