import { readFileSync } from 'node:fs'

export const CELL = 60
const COLUMNS = 8

const placeOf = (index) => ({ x: (index % COLUMNS) * CELL, y: Math.floor(index / COLUMNS) * CELL })
const box = `width="${CELL}" height="${CELL}"`

function grid({ symbols }, show) {
  const cells = Object.values(symbols).map((symbol, index) => {
    const { x, y } = placeOf(index)
    return `<div style="position:absolute;left:${x}px;top:${y}px">${show(symbol, index)}</div>`
  })
  return cells.join('')
}

const background = (address) =>
  `<div style="width:${CELL}px;height:${CELL}px;background:url(${address}) 0 0/100% 100%"></div>`

const withSheet = (show) => (sprite) => ({
  body: grid(sprite, show),
  files: { 'sheet.svg': sprite.svg },
})

/** Each gives the `body` of a page that shows a sprite's symbols in a grid, and the `files` beside it. */
export const PAGES = {
  sources: (sprite) => ({
    body: grid(sprite, (_, index) => `<img ${box} src="${index}.svg">`),
    files: Object.fromEntries(
      Object.values(sprite.symbols).map(({ file }, index) => [`${index}.svg`, readFileSync(file)]),
    ),
  }),
  use: withSheet(({ id }) => `<svg ${box}><use href="sheet.svg#${id}"/></svg>`),
  img: withSheet(({ viewId }) => `<img ${box} src="sheet.svg#${viewId}">`),
  css: withSheet(({ viewId }) => background(`sheet.svg#${viewId}`)),
  inline: (sprite) => ({
    body: sprite.svg + grid(sprite, ({ id }) => `<svg ${box}><use href="#${id}"/></svg>`),
    files: {},
  }),
}

/** The names of the symbols whose cells differ in two screenshots of a grid, by more than edges do. */
export function findChanged({ symbols }, first, second) {
  return Object.keys(symbols).filter((_, index) => {
    const { x, y } = placeOf(index)
    let differing = 0
    for (let pixel = 0; pixel < CELL ** 2; pixel++) {
      const place = [x + (pixel % CELL), y + Math.floor(pixel / CELL)]
      const other = second.at(...place)
      if (first.at(...place).some((value, channel) => Math.abs(value - other[channel]) > 48))
        differing++
    }
    return differing > CELL
  })
}
