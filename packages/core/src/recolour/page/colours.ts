/** Red, green and blue of 255, and alpha of 1. */
export type Channels = [number, number, number, number]

/** The sRGB channels of each text, or `null` for one that is no colour. */
export function channelsOf(texts: string[]): (Channels | null)[] {
  const probe = document.body.appendChild(document.createElement('div'))
  try {
    return texts.map((text) => {
      if (!CSS.supports('color', text)) return null
      // A mix in sRGB is the one form that computes to sRGB numbers for every colour.
      probe.style.color = `color-mix(in srgb, ${text}, ${text})`
      const numbers = getComputedStyle(probe).color.match(/-?[\d.]+(?:e-?\d+)?/g) ?? []
      const [red = 0, green = 0, blue = 0, alpha = 1] = numbers.map(Number)
      return [toByte(red), toByte(green), toByte(blue), alpha]
    })
  } finally {
    probe.remove()
  }
}

function toByte(share: number): number {
  // The share has six digits, so 127.5 may come as 127.4999.
  return Math.round(Math.min(Math.max(share, 0), 1) * 255 + 0.001)
}
