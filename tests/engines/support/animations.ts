import { PNG } from 'pngjs'
import { afterAll } from 'vitest'
import { createBaker } from '../../../packages/core/src/index.ts'
import { createProject, svg } from '../../support/project.ts'

export const baker = createBaker({ cache: false, configFile: false })
afterAll(() => baker.close())

const STAR =
  'M50 5l6 18.5h19.5l-15.5 11.5 6 18.5-16-11.5-16 11.5 6-18.5-15.5-11.5h19.5zM15 10l2 6h6.5l-5 4 2 6-5.5-4-5.5 4 2-6-5-4h6.5z'

const framesOf = (content) =>
  Array.from({ length: 11 }, (_, index) =>
    svg(`${content}<circle cx="${10 + index * 8}" cy="80" r="8" fill="teal"/>`),
  )

const sky = (attributes = '') =>
  `<defs><symbol id="star" viewBox="0 0 100 100"><path fill="gold" d="${STAR}"/></symbol>
  <g id="pair"><use href="#star" width="30" height="30"/><use href="#star" x="20" width="50" height="50"/></g></defs>
  <g ${attributes}><use href="#pair"/><use href="#pair" x="30" y="25"/></g>`

function bitmap() {
  const png = new PNG({ width: 16, height: 16 })
  png.data.forEach((_, index) => (png.data[index] = 100 + ((index * index * 37) % 151)))
  return `data:image/png;base64,${PNG.sync.write(png).toString('base64')}`
}

/** Frames in which a ball rolls under things that repeat. */
export const FRAMES = {
  'a shared shape': framesOf(`<path fill="gold" d="${STAR}"/>`),
  'nested symbols': framesOf(sky()),
  'nested symbols under a filter': framesOf(
    `<filter id="blur"><feGaussianBlur stdDeviation="1"/></filter>${sky('filter="url(#blur)"')}`,
  ),
  'nested symbols beside a mask': framesOf(
    `<mask id="half"><rect width="15" height="99" fill="#fff"/></mask>
    <g opacity=".8" transform="rotate(5)">${sky()}<circle r="30" mask="url(#half)"/></g>`,
  ),
  'a bitmap': framesOf(
    `<image href="${bitmap()}" width="40" height="40"/><image href="${bitmap()}" x="50" width="30" height="60"/>`,
  ),
  text: framesOf('<text y="30" font-family="Arial" font-size="20">a banana</text>'),
}

export async function assemble(frames, options = {}) {
  const files = Object.fromEntries(frames.map((frame, index) => [`${index + 1}.svg`, frame]))
  return (await baker.assemble(createProject(files), { strict: true, frames: options })).svg
}
