// Runs in the page. It shares no code with svgbake: pixelmatch decides what differs.
import pixelmatch from 'pixelmatch'

const contextOf = ({ width, height }) =>
  new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })

/** With `scale`, it is drawn so much larger and then reduced. Gives `null` for markup that the browser cannot read. */
async function draw(markup, size, { blur = 0, scale = 1 } = {}) {
  const large = { width: size.width * scale, height: size.height * scale }
  const image = new Image()
  image.src = `data:image/svg+xml,${encodeURIComponent(atSize(markup, large))}`
  try {
    await image.decode()
  } catch {
    return null
  }
  const drawn = contextOf(large)
  drawn.drawImage(image, 0, 0, large.width, large.height)
  if (blur === 0 && scale === 1) return drawn.getImageData(0, 0, size.width, size.height)
  const reduced = contextOf(size)
  reduced.imageSmoothingQuality = 'medium'
  if (blur > 0) reduced.filter = `blur(${blur}px)`
  reduced.drawImage(drawn.canvas, 0, 0, size.width, size.height)
  return reduced.getImageData(0, 0, size.width, size.height)
}

/** Text is laid out at the image's own size, and would drift if that were scaled up. */
function atSize(markup, size) {
  const drawing = new DOMParser().parseFromString(markup, 'image/svg+xml')
  const canScale = drawing.documentElement.viewBox?.baseVal?.width > 0
  return canScale && !drawing.querySelector('parsererror')
    ? withRootAttributes(markup, size)
    : markup
}

function toPng(picture) {
  const canvas = document.createElement('canvas')
  canvas.width = picture.width
  canvas.height = picture.height
  canvas.getContext('2d').putImageData(picture, 0, 0)
  return canvas.toDataURL().split(',')[1]
}

/** A `verdict` of same, changed or unreadable, and for a change the pictures as PNGs in base64. */
export async function compare(source, result, size, tolerance) {
  const first = await compareOnce(source, result, size, tolerance)
  // Chromium smooths an edge in steps of a quarter pixel, so the least rounding can move one by a step.
  if (first.verdict !== 'changed') return first
  return compareOnce(source, result, size, { ...tolerance, scale: 4 })
}

async function compareOnce(source, result, size, { blur, scale, pixels, ...options }) {
  const before = await draw(source, size, { blur, scale })
  if (!before) return { verdict: 'unreadable' }
  const after = await draw(result, size, { blur, scale })
  if (!after) return { verdict: 'changed', pictures: { before: toPng(before) } }
  const match = (output) =>
    pixelmatch(before.data, after.data, output, size.width, size.height, options)
  if (match() <= pixels) return { verdict: 'same' }
  const difference = new ImageData(size.width, size.height)
  match(difference.data)
  const pictures = { before: toPng(before), after: toPng(after), difference: toPng(difference) }
  return { verdict: 'changed', pictures }
}

/** For each of `alphas`, the edges in pixels of what is at least so opaque, or `null`. */
export async function findInk(markup, size, alphas) {
  const { data, width, height } = await draw(markup, size)
  return alphas.map((alpha) => {
    const edges = { left: width, top: height, right: 0, bottom: 0 }
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        if (data[4 * (y * width + x) + 3] < alpha) continue
        edges.left = Math.min(edges.left, x)
        edges.top = Math.min(edges.top, y)
        edges.right = Math.max(edges.right, x + 1)
        edges.bottom = y + 1
      }
    }
    return edges.right > 0 ? edges : null
  })
}

/** The markup with these attributes on its root. */
export function withRootAttributes(markup, attributes) {
  const drawing = new DOMParser().parseFromString(markup, 'image/svg+xml')
  for (const [name, value] of Object.entries(attributes))
    drawing.documentElement.setAttribute(name, value)
  return new XMLSerializer().serializeToString(drawing)
}
