// svgo's default preset on each file of a folder, one after another.
import { join } from 'node:path'
import { optimize } from 'svgo'
import { readDrawings, write } from '../inputs.js'

const [input, output] = process.argv.slice(2)
readDrawings(input).forEach((drawing, index) =>
  write(join(output, `${index}.svg`), optimize(drawing).data),
)
