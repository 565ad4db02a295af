// resvg's own text to paths.
import { join } from 'node:path'
import { Resvg } from '@resvg/resvg-js'
import { readDrawings, write } from '../inputs.js'

const [input, output] = process.argv.slice(2)
readDrawings(input).forEach((drawing, index) =>
  write(
    join(output, `${index}.svg`),
    new Resvg(drawing, { font: { fontDirs: ['fonts'], loadSystemFonts: false } }).toString(),
  ),
)
