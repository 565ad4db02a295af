import type { SpriteResult } from '@svgbake/core'
import { toBase64Uri } from '@svgbake/svg/data-uri'
import type { Channel } from './channel.ts'
import type { HostBaker } from './host-baker.ts'
import type { Request } from './request.ts'
import { isData } from './request.ts'

/** Whether an import gives JavaScript of ours in a host that does not know Vite's queries. */
export function isScript(request: Request): boolean {
  return isData(request) || request.form === 'raw' || request.form === 'inline'
}

/**
 * The JavaScript for such an import. `locateSrc` gives the specifier under which the host makes a
 * real file of the drawing.
 */
export async function createModule(
  request: Request,
  hostBaker: HostBaker,
  channel: Channel,
  locateSrc: () => string | Promise<string>,
): Promise<string> {
  if (request.form === 'bbox')
    return exportValues(await hostBaker.boxesOf(request, channel), [
      'visible',
      'full',
      'viewBox',
      'elements',
      'frames',
    ])
  if (request.form === 'symbols') {
    const sprite = (await hostBaker.figuresOf(request, channel)) as SpriteResult
    return exportSymbols(sprite, await locateSrc())
  }
  if (request.form === 'meta') {
    const values = exportValues(
      await hostBaker.figuresOf(request, channel),
      ['width', 'height', 'viewBox', 'frameCount', 'fps', 'duration'],
      ['src'],
    )
    return `import src from ${JSON.stringify(await locateSrc())}\nexport { src }\n${values}`
  }
  const content = await hostBaker.contentOf(request, channel)
  const value =
    request.form === 'raw'
      ? String(content)
      : toBase64Uri('image/svg+xml', content) + request.fragment
  return `export default ${JSON.stringify(value)}\n`
}

/** A module that gives what another gives, which may be named exports and no default. */
export function reexport(specifier: string): string {
  const from = JSON.stringify(specifier)
  return `import * as baked from ${from}\nexport * from ${from}\nexport default baked.default\n`
}

/** The sheet's URL is known only at run time, so each symbol's addresses are put together then. */
function exportSymbols({ symbols }: SpriteResult, sheet: string): string {
  const rows = Object.entries(symbols).map(([name, { id, viewId, viewBox, width, height }]) => [
    name,
    id,
    viewId,
    viewBox,
    width,
    height,
  ])
  return `import sheet from ${JSON.stringify(sheet)}
export const symbols = /* @__PURE__ */ Object.fromEntries(
  /* @__PURE__ */ ${JSON.stringify(rows)}.map(([name, id, viewId, viewBox, width, height]) =>
    [name, { href: sheet + '#' + id, src: sheet + '#' + viewId, viewBox, width, height }]))
export default sheet
`
}

/** Each value under its name, and all as the default export. Parsed as JSON, where an id `__proto__` is only a key. */
function exportValues(values: object, names: string[], imported: string[] = []): string {
  const entries = Object.entries(values).filter(
    ([name, value]) => names.includes(name) && value !== undefined,
  )
  const constants = entries.map(
    ([name, value]) =>
      `export const ${name} = /* @__PURE__ */ JSON.parse(${JSON.stringify(JSON.stringify(value))})\n`,
  )
  return `${constants.join('')}export default { ${[...imported, ...entries.map(([name]) => name)].join(', ')} }\n`
}
