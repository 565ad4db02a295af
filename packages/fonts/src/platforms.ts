import type { Catalogue } from './catalogue.ts'
import type { Face } from './face.ts'
import type { Choice } from './font-search.ts'
import type { FontRequest } from './matching.ts'

/** Whether a browser would get this face from the operating system, and not as a web font. */
export function isInstalled({ source }: Face): boolean {
  return source === 'dirs' || source === 'system'
}

/**
 * Why a request has no one picture in an installed font: Chromium on Linux leaves these choices to
 * fontconfig, which departs from CSS.
 */
export async function findPlatformDoubt(
  request: FontRequest,
  { face, data }: Choice,
  catalogue: Catalogue,
): Promise<string | undefined> {
  if (!isInstalled(face)) return undefined
  const [family = ''] = face.families
  const axes = data.shaper().getAxisInfos()
  const asked = [
    ...(request.axes ?? []),
    ...(request.stretch === 100 ? [] : ['wdth']),
    ...(request.italic && !face.italic ? ['slnt', 'ital'] : []),
  ].filter((tag) => tag in axes)
  if (asked.length > 0)
    return `not every browser sets the ${asked.join(', ')} axis of an installed font; load "${family}" with @font-face`

  const tookThinForExtraLight =
    request.weight >= 200 && request.weight < 300 && face.weight[1] < 200
  if (!tookThinForExtraLight) return undefined
  const [light] = await catalogue.find(family, { ...request, weight: 300 })
  if (light?.weight[0] !== 300) return undefined
  return `"${family}" has no weight ${request.weight}, and browsers differ on whether 100 or 300 stands in; ask for one of those`
}

/**
 * Why neither HarfBuzz nor the check would draw a face as a reader's browser does. The check loads it as a web font,
 * from which Chromium strips these tables, so both of its pictures would share the mistake.
 */
export function findUnreadTable({ face, data: { tables } }: Choice): string | undefined {
  const [family] = face.families
  const isKernedByGpos = tables.get('GPOS')?.includes('kern') ?? false
  const apple = ['morx', 'mort', ...(isKernedByGpos ? [] : ['kerx', 'trak'])].find((tag) =>
    tables.has(tag),
  )
  if (apple) return `"${family}" is shaped by Apple's ${apple} table, which svgbake cannot read`
  const kern = tables.get('kern')
  if (!kern || isKernedByGpos || !isInstalled(face)) return undefined
  return tables.has('glyf') && isPlainKernTable(kern)
    ? undefined
    : `"${family}" has a kind of kern table that svgbake cannot read`
}

/** OTS, which sanitises web fonts, refuses more pairs than a subtable's 16-bit length can hold. */
const MOST_KERNING_PAIRS = 10_922

/** Microsoft's version, whose subtables are all lists of pairs. */
function isPlainKernTable(kern: Buffer): boolean {
  if (kern.length < 4) return true
  if (kern.readUInt16BE(0) !== 0) return false
  let offset = 4
  for (let left = kern.readUInt16BE(2); left > 0 && offset + 8 <= kern.length; left--) {
    const format = kern.readUInt8(offset + 4)
    if (format !== 0 || kern.readUInt16BE(offset + 6) > MOST_KERNING_PAIRS) return false
    offset += kern.readUInt16BE(offset + 2)
  }
  return true
}

/**
 * A font such as Wingdings has its pictures at U+F020 and up. Some browsers show them for plain
 * letters, and some do not.
 */
export function isSymbolFont({ data }: Choice): boolean {
  const cmap = data.tables.get('cmap')
  if (!cmap) return false
  const end = Math.min(4 + 8 * cmap.readUInt16BE(2), cmap.length - 3)
  for (let record = 4; record < end; record += 8) {
    const isWindowsSymbol = cmap.readUInt16BE(record) === 3 && cmap.readUInt16BE(record + 2) === 0
    if (isWindowsSymbol) return true
  }
  return false
}
