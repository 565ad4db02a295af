import { existsSync } from 'node:fs'
import { readdir, stat } from 'node:fs/promises'
import { basename, dirname, join, resolve } from 'node:path'
import type { Card } from '@svgbake/fbf/card'
import { isCardFile, readCard } from '@svgbake/fbf/card'
import { decodeText } from '@svgbake/svg/decode'
import type { Warning } from '@svgbake/svg/problems'
import { SvgbakeError } from '@svgbake/svg/problems'
import { readInputFile } from '../files.ts'
import type { Settings } from '../options/settings.ts'
import type { BakeOptions, ResolvedBakeOptions } from '../options/types.ts'

/** What a folder or a card asks for. */
export interface FrameSources {
  folder: string
  files: string[]
  cardFile: string | undefined
  card: Card
  options: ResolvedBakeOptions
  warnings: Warning[]
}

export async function findFrameSources(
  settings: Settings,
  folderOrCard: string,
  layer: BakeOptions,
  inputFolder?: string,
): Promise<FrameSources> {
  const source = resolve(settings.root, folderOrCard)
  const entry = await stat(source).catch(() => undefined)
  if (!entry || (!entry.isDirectory() && !isCardFile(source))) {
    throw new SvgbakeError({
      code: 'UNREADABLE',
      message: entry
        ? 'This is neither a folder nor a YAML card.'
        : 'There is no such folder or card.',
      remedy: 'Give a folder of SVG frames, or a generation card.',
      file: source,
    })
  }
  const cardFile = entry.isDirectory()
    ? ['card.yaml', 'card.yml'].map((name) => join(source, name)).find(existsSync)
    : source
  const warnings: Warning[] = []
  const card = cardFile ? await loadCard(cardFile, settings, warnings) : { options: {} }
  const base = cardFile ? dirname(cardFile) : source
  // A card from Windows has backslashes.
  const locate = (path: string): string =>
    [path, path.replaceAll('\\', '/')]
      .flatMap((spelt) => [resolve(base, spelt), resolve(settings.root, spelt)])
      .find(existsSync) ?? resolve(base, path)

  const ownFolder = entry.isDirectory() ? source : locate(card.inputFolder ?? '.')
  const folder = inputFolder ? resolve(settings.root, inputFolder) : ownFolder
  const options = settings.optionsFor(
    folder,
    {
      frames: { ...card.options, backdrop: card.options.backdrop && locate(card.options.backdrop) },
    },
    layer,
  )
  const listed = !inputFolder && card.files?.length ? card.files.map(locate) : undefined
  const files = (
    listed ?? (await listFrames(folder)).filter((file) => file !== options.frames.backdrop)
  ).slice(0, options.frames.maxFrames)
  if (files.length === 0)
    throw new SvgbakeError({
      code: 'NO_FRAMES',
      message: 'The folder holds no frames.',
      remedy: 'Put one .svg or .svgz file a frame into it.',
      file: folder,
    })
  if (!listed) warnings.push(...findGaps(files))
  if (options.strict && warnings[0]) throw new SvgbakeError(warnings[0])
  return { folder, files, cardFile, card, options, warnings }
}

async function loadCard(file: string, settings: Settings, warnings: Warning[]): Promise<Card> {
  const result = readCard(decodeText(await readInputFile(file, settings.optionsFor(file).limits)))
  const remedy = 'Correct the card; `svgbake frames --init` writes one that shows the keys.'
  const [first] = result.errors
  if (first)
    throw new SvgbakeError({
      code: 'BAD_CARD',
      message: result.errors.map(({ message }) => message).join(' '),
      remedy,
      file,
      line: first.line,
      column: first.column,
    })
  warnings.push(
    ...result.warnings.map(({ message, line, column }) => ({
      code: 'CARD_KEY_UNKNOWN',
      message,
      remedy,
      file,
      line,
      column,
    })),
  )
  return result.card
}

/** A fixed locale, so that the order is the same on every machine. */
const natural = new Intl.Collator('en', { numeric: true })

const stem = (name: string): string => name.replace(/\.svgz?$/i, '')

export const compareFrameNames = (a: string, b: string): number => natural.compare(stem(a), stem(b))

/** A name with a dot first is the system's, such as macOS's `._1.svg`. An `.fbf.svg` is an earlier result. */
export const isFrameName = (name: string): boolean =>
  /^[^.].*\.svgz?$/is.test(name) && !/\.fbf\.svg$/i.test(name)

async function listFrames(folder: string): Promise<string[]> {
  const names = await readdir(folder).catch((cause: unknown) => {
    throw new SvgbakeError(
      {
        code: 'UNREADABLE',
        message: 'The folder of frames cannot be read.',
        remedy: 'Check the path and its permissions.',
        file: folder,
      },
      { cause },
    )
  })
  return names
    .filter(isFrameName)
    .sort()
    .sort(compareFrameNames)
    .map((name) => join(folder, name))
}

/** The last number in a file's name. */
export function numberOf(file: string): number | undefined {
  const digits = /(\d+)\D*$/.exec(basename(file))?.[1]
  return digits === undefined ? undefined : Number(digits)
}

function findGaps(files: string[]): Warning[] {
  const series = (file: string): string => basename(file).replace(/\d+|\.svgz?$/gi, '')
  return files.slice(1).flatMap((file, index) => {
    const previous = files[index]!
    if (
      series(file) !== series(previous) ||
      !(Number(numberOf(file)) - Number(numberOf(previous)) > 1)
    )
      return []
    return {
      code: 'FRAME_GAP',
      message: `The numbering has a gap: this frame follows ${basename(previous)}.`,
      remedy: 'Add the missing frames, or number these again.',
      file,
    }
  })
}
