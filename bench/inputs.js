import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const inRepository = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))

export const svg = (content, viewBox = '0 0 200 200') =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${viewBox}">${content}</svg>`

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

export function write(file, content) {
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, content)
}

/** Writes drawings as 0.svg, 1.svg, … and gives those names. */
export function writeDrawings(folder, drawings) {
  drawings.forEach((drawing, index) => write(join(folder, `${index}.svg`), drawing))
  return drawings.map((_, index) => `${index}.svg`)
}

export function readDrawings(folder) {
  return readdirSync(folder)
    .filter((name) => /\.svg$/i.test(name))
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .map((name) => readFileSync(join(folder, name), 'utf8'))
}

/** The drawings of a folder and of those below it that have no text, which svgo and svgbake treat alike. */
export function readTextlessDrawings(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => /\.svg$/i.test(name) && statSync(join(folder, name)).isFile())
    .sort()
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .filter((drawing) => !/<(?:\w+:)?(?:text|foreignObject)[\s>]/.test(drawing))
}

/** So many of a list, evenly spread. A short list is repeated, with a comment that makes each copy a file of its own. */
export function pick(drawings, count) {
  return times(count, (index) =>
    count > drawings.length
      ? `${drawings[index % drawings.length]}<!--${index}-->`
      : drawings[Math.floor((index * drawings.length) / count)],
  )
}

/** A quarter are flags, with their clips and heavy emblems, and the rest are line icons. */
export function icons(count) {
  return [
    ...pick(readDrawings(inRepository('node_modules/flag-icons/flags/4x3')), count / 4),
    ...pick(readDrawings(inRepository('node_modules/lucide-static/icons')), (count * 3) / 4),
  ]
}

/** Drawings 200 units wide, whose ink is not their geometry. */
export function effects(count) {
  const KINDS = [
    (n) =>
      `<path d="M20 ${20 + n}L180 100 20 180" fill="none" stroke="teal" stroke-width="${4 + (n % 9)}"/>`,
    (n) =>
      `<circle cx="100" cy="100" r="${30 + n}" fill="gold" style="filter:drop-shadow(4px 4px 4px #0008)"/>`,
    (n) =>
      `<marker id="m" overflow="visible"><circle r="3"/></marker><path d="M30 40Q100 ${n} 170 160" fill="none" stroke="red" stroke-width="3" marker-end="url(#m)"/>`,
    (n) =>
      `<clipPath id="c"><ellipse cx="100" cy="100" rx="${30 + n}" ry="70"/></clipPath><rect width="200" height="200" fill="plum" clip-path="url(#c)"/>`,
    (n) =>
      `<linearGradient id="g"><stop stop-color="#fff"/><stop offset="1"/></linearGradient><mask id="m"><rect x="20" y="20" width="160" height="${100 + n}" fill="url(#g)"/></mask><rect width="200" height="200" mask="url(#m)"/>`,
  ]
  return times(count, (index) =>
    svg(KINDS[index % KINDS.length](Math.floor(index / KINDS.length) % 60)),
  )
}

export function labels(count) {
  return times(count, (index) =>
    svg(`<text x="100" y="60" font-family="Arimo" font-size="28" text-anchor="middle">Chapter ${index}</text>
    <text x="20" y="120" font-family="Tinos" font-size="16">The quick brown fox <tspan fill="red">${index * 37}</tspan></text>`),
  )
}

/** Frames as a tracer writes them: hundreds of curved patches, with more digits than they need. */
export function tracedFrames(count) {
  return times(count, (frame) =>
    svg(
      times(250, (patch) => {
        const points = times(24, (index) => {
          const [angle, radius] = [
            (index * Math.PI) / 12,
            20 + 8 * Math.sin(index * patch + frame / 3),
          ]
          return `${((patch % 20) * 30 + radius * Math.cos(angle)).toFixed(4)},${(Math.floor(patch / 20) * 30 + radius * Math.sin(angle)).toFixed(4)}`
        })
        return `<path fill="hsl(${patch * 7} 60% 60%)" d="M${points.at(-1)} C${points.join(' ')} Z"/>`
      }).join('\n'),
      '0 0 600 400',
    ),
  )
}

/** About 10 KB: the same hills in every frame, and a gradient and a flock of its own. */
function flockFrame(number) {
  const wobble = (seed) => Number((Math.sin(number * 12.9 + seed * 78.2) * 9).toFixed(3))
  const hills = Array.from(
    { length: 20 },
    (_, index) =>
      `<circle cx="${index * 20}" cy="300" r="${30 + index}" fill="hsl(${90 + index * 3} 50% 40%)"/>`,
  )
  const birds = Array.from({ length: 30 }, (_, bird) => {
    const curves = Array.from(
      { length: 6 },
      (_, curve) =>
        `c${[0, 1, 2, 3, 4, 5].map((axis) => wobble(bird * 36 + curve * 6 + axis)).join(' ')}`,
    )
    return `<path fill="hsl(${bird * 12} 60% 30%)" d="M${(bird * 37 + number) % 400} ${20 + bird * 7}${curves.join('')}z"/>`
  })
  const sky = `<linearGradient id="sky"><stop stop-color="hsl(${number % 360} 60% 80%)"/><stop offset="1" stop-color="#fff"/></linearGradient><rect width="400" height="300" fill="url(#sky)"/>`
  return svg(sky + hills.join('') + birds.join(''), '0 0 400 300')
}

export const flock = (count) => times(count, flockFrame)
