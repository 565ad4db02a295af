import '@fontsource/outfit/latin-400.css'
import '@fontsource/outfit/latin-600.css'
import './style.css'

import balloonBefore from './art/balloon.svg?bake=false&url'
import { src as balloon, viewBox } from './art/balloon.svg?meta'
import { symbols } from './art/icons.sprite?color=currentColor'
import boatBefore from './art/icons.sprite/boat.svg?bake=false&url'
import blueBoat from './art/icons.sprite/boat.svg?color=1c7ed6&url'
import redBoat from './art/icons.sprite/boat.svg?color=d9480f&url'
import tealBoat from './art/icons.sprite/boat.svg?color=teal&url'
import logoBefore from './art/logo.svg?bake=false&url'
import logo from './art/logo.svg'
import { elements } from './art/scene.svg?bbox'
import scene from './art/scene.svg?raw'
import { fps, frameCount, src as whale } from './art/whale.frames?meta'

const stills = import.meta.glob('./art/whale.frames/*.svg', {
  query: '?bake=false&url',
  import: 'default',
  eager: true,
})

const icons = import.meta.glob('./art/icons.sprite/*.svg', {
  query: '?bake=false&url',
  import: 'default',
  eager: true,
})

function showImage(place, src, alt) {
  document.querySelector(place).append(Object.assign(new Image(), { src, alt }))
}

function showBoxes(place, boxOf) {
  const holder = document.querySelector(place)
  holder.innerHTML = scene
  const drawing = holder.querySelector('svg')
  for (const id of Object.keys(elements)) {
    const box = boxOf(id, drawing)
    const outline = document.createElementNS(drawing.namespaceURI, 'rect')
    outline.classList.add('box')
    outline.dataset.of = id
    // A line's geometry has no height, and a rect without one is not drawn.
    for (const side of ['x', 'y', 'width', 'height']) outline.setAttribute(side, box[side] || 0.01)
    drawing.append(outline)
  }
}

showImage('#view-box .before', balloonBefore, 'A balloon, mostly cut off')
showImage('#view-box .after', balloon, 'A balloon between two clouds')
document.querySelector('#view-box output').value =
  `viewBox="${[viewBox.x, viewBox.y, viewBox.width, viewBox.height].join(' ')}"`

showImage('#text .before', logoBefore, 'A bakery logo in a fallback font')
showImage('#text .after', logo, 'A bakery logo in its own fonts')

for (const name of Object.keys(stills).sort(new Intl.Collator('en', { numeric: true }).compare))
  showImage('#frames .before', stills[name], '')
showImage('#frames .after', whale, 'A whale that swims and spouts')
document.querySelector('#frames output').value =
  `one file, ${frameCount} frames at ${fps} fps, no script`

showBoxes('#boxes .before', (id, drawing) => drawing.getElementById(id).getBBox())
showBoxes('#boxes .after', (id) => elements[id])

showImage('#colour .before', boatBefore, 'A brown boat')
showImage('#colour .after', redBoat, 'A red boat')
showImage('#colour .after', tealBoat, 'A teal boat')
showImage('#colour .after', blueBoat, 'A blue boat')

for (const src of Object.values(icons)) showImage('#sprite .before', src, '')
document.querySelector('#sprite .after').innerHTML = Object.entries(symbols)
  .map(([name, { href }]) => `<svg role="img" aria-label="${name}"><use href="${href}"/></svg>`)
  .join('')
