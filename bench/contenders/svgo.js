// svgo's default preset on each file of a folder, one after another.
import { join } from 'node:path'
import { optimize } from 'svgo'
import { readDrawings, write } from '../inputs.js'

/** What svgo refuses stays as it is. */
function shrink(drawing) {
  try {
    return optimize(drawing).data
  } catch {
    return drawing
  }
}

const [input, output] = process.argv.slice(2)
readDrawings(input).forEach((drawing, index) =>
  write(join(output, `${index}.svg`), shrink(drawing)),
)
