import type { Face, FontSource } from '@svgbake/fonts'
import { kindOfKeyword, missingFamily, nameOfFace, unmappedKeyword } from '@svgbake/fonts'
import { SvgbakeError } from '@svgbake/svg/problems'
import { Cache } from '../cache.ts'
import { catalogueOf } from './catalogues.ts'
import type { Settings } from '../options/settings.ts'
import type { BakeOptions } from '../options/types.ts'

export interface InstalledFace {
  family: string
  face: string
  source: FontSource
  file: string | undefined
}

function describe(face: Face): InstalledFace {
  return {
    family: face.families[0] ?? '',
    face: nameOfFace(face),
    source: face.source,
    file: face.file,
  }
}

/** Every face that a project can use, or those that `wanted` resolves to. */
export async function listFaces(
  settings: Settings,
  options: BakeOptions,
  wanted?: { name: string; weight: number; italic: boolean },
): Promise<InstalledFace[]> {
  const catalogue = catalogueOf(
    { root: settings.root, cache: new Cache(settings.cache) },
    settings.optionsFor(undefined, options).fonts,
  )
  if (!wanted) return (await catalogue.faces()).map(describe)
  const family = catalogue.applyAliases(wanted.name)
  if (kindOfKeyword(family)) throw new SvgbakeError(unmappedKeyword(family))
  const faces = await catalogue.find(wanted.name, {
    ...wanted,
    families: [wanted.name],
    stretch: 100,
  })
  if (faces.length === 0) throw new SvgbakeError(await missingFamily(family, catalogue))
  return faces.map(describe)
}
