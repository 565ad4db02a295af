/**
 * Decodes SVG markup as an image, where it runs no script and loads nothing. A data URI is read inside the renderer,
 * and unlike a blob it leaves the canvas readable when the drawing has a `foreignObject`.
 */
export async function loadSvgImage(markup: string): Promise<HTMLImageElement> {
  const image = new Image()
  await new Promise((resolve, reject) => {
    image.onload = resolve
    image.onerror = () => reject(new Error('The browser cannot read the drawing as an image.'))
    image.src = `data:image/svg+xml;charset=utf-8,${markup.replace(/[%#\t\n\r]/g, encodeURIComponent)}`
  })
  return image
}

/** Draws markup whose root has this width and height. */
export async function rasterize(markup: string, width: number, height: number): Promise<ImageData> {
  const image = await loadSvgImage(markup)
  const context = createContext(width, height)
  context.drawImage(image, 0, 0, width, height)
  return context.getImageData(0, 0, width, height)
}

export function createContext(width: number, height: number): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })
  if (!context) throw new Error(`The browser cannot make a canvas of ${width} × ${height} pixels.`)
  return context
}
