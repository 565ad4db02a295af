// Each trial gives a verdict on one file: a word, which the report counts.
import { readFileSync } from 'node:fs'
import { optimize } from 'svgo'
import { sizeFor } from './referee.js'

/** pixelmatch passes over anti-aliasing, and `threshold` is its distance between two colours that count as one. */
const EXACT = { blur: 0, threshold: 0.1, pixels: 16 }
/** Chromium moves live glyphs onto its pixel grid, by up to a pixel. The blur evens that out. */
const LOOSE = { blur: 2, threshold: 0.3, includeAA: true, pixels: 16 }

/** A box may end anywhere between the faintest ink and ink of this opacity, of 255. */
const SOLID = 32
const BOX_SLACK_PIXELS = 2

const AS_IT_IS = { text: 'keep', viewBox: 'keep' }
const hasText = (markup) => /<(?:\w+:)?text[\s>]/.test(markup)

/** Optimising alone, by svgbake and by svgo's default preset. Where one fails, the source counts as its output. */
export async function tryOptimising({ name, file }, { baker, referee }) {
  const source = readFileSync(file, 'utf8')
  const baked = await baker.bake({ file }, AS_IT_IS).catch(() => undefined)
  const size = sizeFor(baked?.viewBox)
  const judge = async (tool, result) => ({
    bytes: Buffer.byteLength(result ?? source),
    verdict: result
      ? await referee.compare(`${name}.${tool}`, source, result, size, EXACT)
      : 'failed',
  })
  return {
    bytes: Buffer.byteLength(source),
    svgbake: await judge('svgbake', baked?.svg),
    svgo: await judge('svgo', runSvgo(source)),
  }
}

function runSvgo(source) {
  try {
    return optimize(source).data
  } catch {
    return undefined
  }
}

/** Gives outlined, live, changed or failed; nothing for a file without text. */
export async function tryText({ name, file }, { baker, referee }) {
  const source = readFileSync(file, 'utf8')
  if (!hasText(source)) return undefined
  const baked = await baker.bake({ file }, { viewBox: 'keep' }).catch(() => undefined)
  if (!baked) return 'failed'
  const size = sizeFor(baked.viewBox)
  const verdict = await referee.compare(`${name}.text`, source, baked.svg, size, LOOSE)
  if (verdict !== 'same') return verdict
  return hasText(baked.svg) ? 'live' : 'outlined'
}

/** The `visible` box against the ink: right, wrong or failed. Nothing for a file with text, or with no viewBox or size. */
export async function tryBox({ file }, { baker, referee }) {
  const source = readFileSync(file, 'utf8')
  if (hasText(source)) return undefined
  const boxes = await baker.measure({ file }, { elements: false }).catch(() => undefined)
  if (!boxes) return 'failed'
  const { viewBox, visible } = boxes
  if (!viewBox) return undefined

  const size = sizeFor(viewBox)
  const stretched = await referee.withRootAttributes(source, {
    ...size,
    viewBox: `${viewBox.x} ${viewBox.y} ${viewBox.width} ${viewBox.height}`,
    preserveAspectRatio: 'none',
  })
  const ink = await referee.findInk(stretched, size, [1, SOLID]).catch(() => undefined)
  if (!ink) return 'unreadable'
  const [faint, solid] = ink
  const given = visible && inPixels(visible, viewBox, size)
  return holds(given, solid) && holds(faint, given) ? 'right' : 'wrong'
}

function inPixels(box, viewBox, size) {
  const across = (x) => ((x - viewBox.x) / viewBox.width) * size.width
  const down = (y) => ((y - viewBox.y) / viewBox.height) * size.height
  return {
    left: across(box.x),
    top: down(box.y),
    right: across(box.x + box.width),
    bottom: down(box.y + box.height),
  }
}

function holds(outer, inner) {
  if (!inner || !outer) return !inner
  const overhangs = [
    outer.left - inner.left,
    outer.top - inner.top,
    inner.right - outer.right,
    inner.bottom - outer.bottom,
  ]
  return Math.max(...overhangs) <= BOX_SLACK_PIXELS
}

/** Assembles a folder, and gives its size and a verdict for each frame. `frames` are its files in their order. */
export async function tryFrames(folder, frames, { baker, referee }) {
  // A frame lasts ten seconds, so the time that drawing takes does not matter.
  const playback = { fps: 0.1, mode: 'loop', playOnClick: false }
  const { svg, viewBox, sourceBytes } = await baker.assemble(folder, { frames: playback })
  if (!svg.includes('begin="0s"'))
    throw new Error(`The animation of ${folder} has no start to move.`)
  const size = sizeFor(viewBox)
  const verdicts = []
  for (const [index, { name, file }] of frames.entries()) {
    const started = svg.replace('begin="0s"', `begin="-${10 * index + 1}s"`)
    const source = readFileSync(file, 'utf8')
    // A frame without a viewBox is placed in the stage's own units.
    const own = (await baker.bake({ file }, { ...AS_IT_IS, optimize: false })).viewBox ?? viewBox
    const attributes = { ...size, viewBox: `${own.x} ${own.y} ${own.width} ${own.height}` }
    const [expected, actual] = await Promise.all([
      referee.withRootAttributes(source, attributes),
      referee.withRootAttributes(started, size),
    ])
    const tolerance = hasText(source) ? LOOSE : EXACT
    verdicts.push(await referee.compare(`${name}.frame`, expected, actual, size, tolerance))
  }
  return { sourceBytes, bytes: Buffer.byteLength(svg), verdicts }
}
