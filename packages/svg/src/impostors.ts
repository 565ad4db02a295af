import { SvgbakeError } from './problems.ts'

const CONVERT = 'Give it its real extension, or export it as SVG.'

/** An HTML doctype or first tag, perhaps after an XML declaration and a comment. */
const HTML_START =
  /^\s*(?:<\?xml[^>]*>\s*)?(?:<!--[^]*?-->\s*)?<(?:!doctype\s+html|html[\s>]|head[\s>]|body[\s>])/i

/** Files that get the name .svg by mistake, by how they start when read as Latin-1 or as text. */
const IMPOSTORS: [start: RegExp, what: string, remedy: string][] = [
  [/^\s*$/, 'empty', 'Export or copy the file again.'],
  [
    /^version https:\/\/git-lfs/,
    'a Git LFS pointer, not the drawing',
    'Run `git lfs pull`; in CI, turn on LFS in the checkout step.',
  ],
  [
    HTML_START,
    'an HTML page',
    'A download often saves the page around a drawing. Fetch the raw file.',
  ],
  [/^\x89PNG/, 'a PNG image', CONVERT],
  [/^\xFF\xD8\xFF/, 'a JPEG image', CONVERT],
  [/^GIF8/, 'a GIF image', CONVERT],
  [/^RIFF[^]{4}WEBP/, 'a WebP image', CONVERT],
  [/^%PDF|^%!PS/, 'a PDF, EPS or Illustrator document', CONVERT],
  [/^PK[^ -~]{2}/, 'a ZIP archive', 'Unpack it.'],
]

/** How many bytes or characters of a file's start are looked at. */
const HEAD = 2048

export function headOf(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1', 0, HEAD)
}

/** Throws for content that is plainly something else, and says what. */
export function refuseImpostor(content: string | Uint8Array): void {
  const head = typeof content === 'string' ? content.slice(0, HEAD) : headOf(content)
  const impostor = IMPOSTORS.find(([start]) => start.test(head))
  if (!impostor) return
  const [, what, remedy] = impostor
  // A long run of blanks may still have a drawing after it.
  if (what === 'empty' && content.length > HEAD) return
  throw new SvgbakeError({ code: 'NOT_SVG', message: `The file is ${what}.`, remedy })
}
