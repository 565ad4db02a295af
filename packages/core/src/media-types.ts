/** How each kind of file starts, read as Latin-1. */
const SIGNATURES = {
  image: {
    png: /^\x89PNG/,
    jpeg: /^\xFF\xD8\xFF/,
    gif: /^GIF8/,
    webp: /^RIFF[^]{4}WEBP/,
    avif: /^[^]{4}ftypavi/,
    bmp: /^BM[^]{4}\0{4}/,
  },
  font: {
    woff2: /^wOF2/,
    woff: /^wOFF/,
    otf: /^OTTO/,
    collection: /^ttcf/,
    ttf: /^(?:\0[^]\0\0|true)/,
  },
}

/** The media type of a bitmap or a font, by its content and never by its name. */
export function mediaTypeOf(bytes: Buffer, kind: keyof typeof SIGNATURES): string | undefined {
  const [subtype] =
    Object.entries(SIGNATURES[kind]).find(([, signature]) =>
      signature.test(bytes.toString('latin1', 0, 16)),
    ) ?? []
  return subtype && `${kind}/${subtype}`
}
