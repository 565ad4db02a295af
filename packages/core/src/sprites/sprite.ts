import { resolve } from 'node:path'
import type { Box } from '@svgbake/svg'
import pLimit from 'p-limit'
import type { Baked } from '../baked.ts'
import type { Outcome } from '../job.ts'
import type { BakeOptions } from '../options/types.ts'
import { joinOutcomes } from '../outcomes.ts'
import type { Session, Work } from '../session.ts'
import type * as Preparing from './prepare.ts'
import type { PreparedSymbol } from './prepare.ts'
import { writeInlineSheet, writeSheetFile } from './sheet.ts'
import type { SpriteSource } from './sources.ts'
import { findSpriteSources } from './sources.ts'

export interface SpriteSymbol {
  /** The fragment for `<use>`. It needs no escaping in an address, an attribute or `url()`. */
  id: string
  /** The fragment for `<img>` and CSS. A sheet made for `usage: 'inline'` has no views. */
  viewId: string
  viewBox: Box
  /** Its size in pixels: the file's own where that is absolute, else by the viewBox. */
  width: number
  height: number
  /** The absolute path of its source. */
  file: string
}

/** The sheet has no viewBox or size of its own. `dependencies` holds files only, never the folder. */
export interface SpriteResult extends Baked, Outcome {
  /** By the file's name without its extension. */
  symbols: Record<string, SpriteSymbol>
}

/** Symbols are compared many in one picture, so many must be under way. */
const FILES_AT_ONCE = 1000

/** One sheet of symbols from a folder of SVG files. */
export async function bakeSprite(
  session: Session,
  folder: string,
  layer: BakeOptions,
): Promise<SpriteResult> {
  const path = resolve(session.settings.root, folder)
  const isInline = session.settings.optionsFor(path, layer).usage === 'inline'
  const sources = await findSpriteSources(path)
  // A symbol is never an image of its own, so it gets nothing that is meant for one.
  const entries = await prepareAll(sources, session, {
    ...layer,
    usage: isInline ? 'inline' : 'auto',
  })
  return {
    svg: isInline ? writeInlineSheet(entries) : writeSheetFile(entries),
    viewBox: null,
    width: null,
    height: null,
    sourceBytes: entries.reduce((sum, { sourceBytes }) => sum + sourceBytes, 0),
    symbols: Object.fromEntries(
      entries.map(({ name, id, viewId, viewBox, width, height, file }) => [
        name,
        { id, viewId, viewBox, width, height, file },
      ]),
    ),
    ...joinOutcomes(entries),
  }
}

/** Waits for all the work to end, and throws the error of the first file that has one. */
async function prepareAll(
  sources: SpriteSource[],
  session: Session,
  layer: BakeOptions,
): Promise<(SpriteSource & PreparedSymbol & Outcome)[]> {
  const limit = pLimit(FILES_AT_ONCE)
  let loading: Promise<typeof Preparing> | undefined
  const prepare: Work<PreparedSymbol> = async (content, job) =>
    (await (loading ??= import('./prepare.ts'))).prepareSymbol(content, job)
  const results = await Promise.allSettled(
    sources.map(({ file }) => limit(() => session.run('symbol', { file }, layer, prepare))),
  )
  return results.map((result, index) => {
    if (result.status === 'rejected') throw result.reason
    return { ...sources[index]!, ...result.value }
  })
}
