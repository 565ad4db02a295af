#!/usr/bin/env node
import { Command, CommanderError } from 'commander'
import { version } from '../../../package.json'
import { bake } from './commands/bake.ts'
import { bbox } from './commands/bbox.ts'
import { compare } from './commands/compare.ts'
import { doctor } from './commands/doctor.ts'
import { extract } from './commands/extract.ts'
import { fonts } from './commands/fonts.ts'
import { frames } from './commands/frames.ts'
import { init } from './commands/init.ts'
import { png } from './commands/png.ts'
import { sprite } from './commands/sprite.ts'
import { stream } from './commands/stream.ts'
import { validate } from './commands/validate.ts'
import { reportError } from './report.ts'

/** A command is a file in commands/ and a row here. */
const COMMANDS = [
  bake,
  bbox,
  frames,
  sprite,
  validate,
  stream,
  fonts,
  extract,
  png,
  compare,
  doctor,
  init,
]

const USAGE_EXIT_CODE = 2

const program = new Command('svgbake')
  .description('Makes SVG look the same everywhere, and proves it.')
  .version(version)
  .exitOverride()
for (const register of COMMANDS) register(program)

try {
  await program.parseAsync()
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : USAGE_EXIT_CODE
  else reportError(error)
}
