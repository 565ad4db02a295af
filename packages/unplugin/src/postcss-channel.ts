import { formatProblem } from '@svgbake/svg/problems'
import type { Declaration, Result, Root } from 'postcss'
import type { Channel } from './channel.ts'

/** The declarations whose value matches, but for a font's sources: an SVG font is no drawing. */
export function findDeclarations(root: Root, pattern: RegExp): Declaration[] {
  const found: Declaration[] = []
  root.walkDecls((declaration) => {
    const { parent } = declaration
    if (
      pattern.test(declaration.value) &&
      !(parent?.type === 'atrule' && parent.name.toLowerCase() === 'font-face')
    )
      found.push(declaration)
  })
  return found
}

/** The messages that every PostCSS runner reads. */
export function channelOf(declaration: Declaration, result: Result): Channel {
  const message = { plugin: 'svgbake', parent: result.opts.from }
  return {
    watchFile: (file) => result.messages.push({ ...message, type: 'dependency', file }),
    watchFolder: (dir) =>
      result.messages.push({ ...message, type: 'dir-dependency', dir, glob: '*' }),
    // The place in a data URI means nothing in the style sheet.
    warn: ({ line, column, ...warning }) =>
      declaration.warn(
        result,
        formatProblem(warning.file ? { ...warning, line, column } : warning),
        { plugin: 'svgbake' },
      ),
  }
}
