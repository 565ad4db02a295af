import type { Catalogue } from './catalogue.ts'
import type { Face } from './face.ts'
import type { Choice } from './fallback.ts'
import type { FontRequest } from './matching.ts'

/** Whether a browser would get this face from the operating system, and not as a web font. */
export function isInstalled({ source }: Face): boolean {
  return source === 'dirs' || source === 'system'
}

/** Why a request has no one picture in an installed font: Chromium on Linux leaves these choices to fontconfig, which departs from CSS. */
export async function findPlatformDoubt(
  request: FontRequest,
  choice: Choice,
  catalogue: Catalogue,
): Promise<string | undefined> {
  const { face } = choice
  if (!isInstalled(face)) return undefined
  const axes = choice.data.shaper().getAxisInfos()
  const asked = [
    ...(request.axes ?? []),
    ...(request.stretch === 100 ? [] : ['wdth']),
    ...(request.italic && !face.italic ? ['slnt', 'ital'] : []),
  ].filter((tag) => tag in axes)
  if (asked.length > 0)
    return `not every browser sets the ${asked.join(', ')} axis of an installed font; load "${face.families[0]}" with @font-face`
  if (request.weight < 200 || request.weight >= 300 || face.weight[1] >= 200) return undefined
  const [light] = await catalogue.find(face.families[0] ?? '', { ...request, weight: 300 })
  return light?.weight[0] === 300
    ? `"${face.families[0]}" has no weight ${request.weight}, and browsers differ on whether 100 or 300 stands in; ask for one of those`
    : undefined
}
