import { existsSync } from 'node:fs'
import { basename, join, sep } from 'node:path'
import type { Baker, BakeResult } from '@svgbake/core'
import { hashOf, writeAtomically } from '@svgbake/core'
import type { Outcome } from '@svgbake/core/job'
import type { Request } from './request.ts'

/** The JavaScript that stands for an import. */
export interface Module {
  code: string
  outcome: Outcome
  /** The drawing, unless the import only asked for boxes. */
  baked?: BakeResult
}

/** Bakes what a request names, whose path is resolved. The host gets a real file, so hashing and inlining stay its own. */
export async function createModule({ path, isFolder, gives, options, hostQuery }: Request, baker: Baker): Promise<Module> {
  if (gives === 'bbox') {
    const boxes = await (isFolder ? baker.measureFrames(path, options) : baker.measureBaked({ file: path }, options))
    return { code: exportValues(boxes, ['visible', 'full', 'viewBox', 'elements', 'frames']), outcome: boxes }
  }
  const baked = await (isFolder ? baker.assemble(path, options) : baker.bake({ file: path }, options))
  const file = await storeBaked(baked.svg, path, baker)
  const code = gives === 'meta'
    ? `import src from ${JSON.stringify(`${file}?no-inline`)}\nexport { src }\n${exportValues(baked, ['width', 'height', 'viewBox', 'frameCount', 'fps', 'duration'], ['src'])}`
    : `export { default } from ${JSON.stringify(file + hostQuery)}\n`
  return { code, outcome: baked, baked }
}

/** Under its content's hash and with the original's name, from which the host names the asset. */
async function storeBaked(svg: string, source: string, baker: Baker): Promise<string> {
  const { root } = await baker.settings()
  // Not under the `cache` option's folder, which may be off, or where the dev server does not serve.
  const file = join(root, 'node_modules/.cache/svgbake/baked', hashOf(svg), basename(source).replace(/\.\w+$/, '.svg'))
  if (!existsSync(file)) await writeAtomically(file, svg)
  return file.replaceAll(sep, '/')
}

/** Each value under its name, and all as the default export. Parsed as JSON, where an id `__proto__` is only a key. */
function exportValues(values: object, names: string[], imported: string[] = []): string {
  const entries = Object.entries(values).filter(([name]) => names.includes(name))
  const constants = entries.map(([name, value]) => `export const ${name} = /* @__PURE__ */ JSON.parse(${JSON.stringify(JSON.stringify(value))})\n`)
  return `${constants.join('')}export default { ${[...imported, ...entries.map(([name]) => name)].join(', ')} }\n`
}
