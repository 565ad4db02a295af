import type { SvgDocument } from '@svgbake/svg'
import { clone, parseSvg, writeSvg } from '@svgbake/svg'
import type { Limits } from '@svgbake/svg/limits'
import type { Config, CustomPlugin, XastParent, XastRoot } from 'svgo'
// One file, without the config loader, of whose computed import webpack's persistent cache would warn.
import { optimize } from 'svgo/browser'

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
