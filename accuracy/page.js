// Runs in the page. It shares no code with svgbake: pixelmatch decides what differs.
import pixelmatch from 'pixelmatch'

/** Gives `null` for markup that the browser cannot read. */
async function draw(markup, { width, height }, blur = 0) {
  const image = new Image()
  image.src = `data:image/svg+xml,${encodeURIComponent(atSize(markup, { width, height }))}`
  try {
    await image.decode()
  } catch {
    return null
  }
  const sharp = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })
  sharp.drawImage(image, 0, 0, width, height)
  if (blur === 0) return sharp.getImageData(0, 0, width, height)
  const soft = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })
  soft.filter = `blur(${blur}px)`
  soft.drawImage(sharp.canvas, 0, 0)
  return soft.getImageData(0, 0, width, height)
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
export async function compare(source, result, size, { blur, pixels, ...options }) {
  const before = await draw(source, size, blur)
  if (!before) return { verdict: 'unreadable' }
  const after = await draw(result, size, blur)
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
