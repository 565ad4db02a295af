import { resolve } from 'node:path'
import type { Box } from '@svgbake/svg'
import pLimit from 'p-limit'
import type { Baked } from '../baked.ts'
import type { Outcome } from '../job.ts'
import type { BakeOptions } from '../options/types.ts'
import { joinOutcomes } from '../outcomes.ts'
import type { Session } from '../session.ts'
import { writeInlineSheet, writeSheetFile } from './sheet.ts'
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

const FILES_AT_ONCE = 8

/** One sheet of symbols from a folder of SVG files. */
export async function bakeSprite(
  session: Session,
  folder: string,
  layer: BakeOptions,
): Promise<SpriteResult> {
  const path = resolve(session.settings.root, folder)
  const isInline = session.settings.optionsFor(path, layer).usage === 'inline'
  const limit = pLimit(FILES_AT_ONCE)
  const entries = await Promise.all(
    (await findSpriteSources(path)).map((source) =>
      limit(async () => ({
        ...source,
        ...(await session.run('symbol', { file: source.file }, layer, async (content, job) =>
          (await import('./prepare.ts')).prepareSymbol(content, job),
        )),
      })),
    ),
  )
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
