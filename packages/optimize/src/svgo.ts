import type { SvgDocument } from '@svgbake/svg'
import { clone, findElements, parseSvg, rootOf, viewportOf, writeSvg } from '@svgbake/svg'
import type { Limits } from '@svgbake/svg/limits'
import type { Config, CustomPlugin, XastParent, XastRoot } from 'svgo'
// One file, without the config loader, of whose computed import webpack's persistent cache would warn.
import { optimize } from 'svgo/browser'
import { findLoss, protectedPartsOf } from './losses.ts'
import { decimalsFor } from './numbers.ts'
import type { ShrinkOptions } from './options.ts'
import { isAddressable, surveyOf } from './survey.ts'

/** Runs a user's config on our tree: svgo's own parser and writer would trim text and close empty HTML elements. */
export function runSvgoConfig(document: SvgDocument, config: Config, limits: Limits): SvgDocument {
  let result = document
  let size = Infinity
  for (let pass = 0; pass < (config.multipass ? 10 : 1); pass++) {
    const tree = clone(result) as XastRoot
    const swap: CustomPlugin = {
      name: 'swapTree',
      fn(root) {
        ;[root.children, tree.children] = [tree.children, root.children]
      },
    }
    optimize('<svg/>', {
      path: config.path,
      floatPrecision: config.floatPrecision,
      plugins: [swap, ...(config.plugins ?? ['preset-default']), swap],
    })
    const markup = writeSvg(withoutCdata(tree) as SvgDocument)
    if (markup.length >= size) break
    size = markup.length
    result = parseSvg(markup, limits)
  }
  return result
}

/**
 * The plugins of svgo's preset that would drop what is protected. svgbake's own passes have done
 * the safe part of their work.
 */
const UNSAFE = [
  'removeComments',
  'removeMetadata',
  'removeDesc',
  'removeEditorsNSData',
  'cleanupIds',
  'mergeStyles',
  'inlineStyles',
  'minifyStyles',
  'removeUselessDefs',
  'removeHiddenElems',
  'removeUselessStrokeAndFill',
  'convertShapeToPath',
]
/** These would dissolve, join or rename an element that a page may address. */
const RESHAPING = [
  'collapseGroups',
  'mergePaths',
  'convertEllipseToCircle',
  'removeEmptyContainers',
  'moveElemsAttrsToGroup',
  'moveGroupAttrsToElems',
]
/** As a share of the drawing's side. */
const PRESET_RESOLUTION = 1e-4

/**
 * svgo's default preset, as far as it keeps what is protected. It gives `undefined` if that is lost
 * even so, or if svgo fails.
 */
export function runPreset(
  document: SvgDocument,
  options: ShrinkOptions,
  limits: Limits,
): SvgDocument | undefined {
  const root = rootOf(document)
  const box = viewportOf(root)
  const off = [...UNSAFE]
  if (
    findElements(root).some(
      (element) => /^(?:g|path|ellipse)$/.test(element.name) && isAddressable(element),
    )
  )
    off.push(...RESHAPING)
  // svgo joins strokes that cross, which shows once a page makes their colour translucent.
  if (surveyOf(document).usesColor) off.push('mergePaths')
  const overrides = {
    ...Object.fromEntries(off.map((name) => [name, false])),
    removeUnknownsAndDefaults: {
      unknownContent: false,
      defaultAttrs: false,
      uselessOverrides: false,
      keepRoleAttr: true,
    },
  }
  const floatPrecision = box
    ? Math.max(decimalsFor(Math.sqrt(box.width * box.height) * PRESET_RESOLUTION), 1)
    : 3
  try {
    const plugins = [{ name: 'preset-default' as const, params: { floatPrecision, overrides } }]
    const result = runSvgoConfig(document, { multipass: true, plugins }, limits)
    // svgo also rounds these, which would change the size of the image in a page.
    for (const name of ['viewBox', 'width', 'height'])
      if (name in root.attributes) rootOf(result).attributes[name] = root.attributes[name]!
    const isWhole =
      !findLoss(document, result, options) &&
      protectedPartsOf(result) === protectedPartsOf(document)
    return isWhole ? result : undefined
  } catch {
    return undefined
  }
}

function withoutCdata<T extends XastParent>(parent: T): T {
  parent.children = parent.children.map((node) =>
    node.type === 'cdata'
      ? { type: 'text', value: node.value }
      : node.type === 'element'
        ? withoutCdata(node)
        : node,
  )
  return parent
}
