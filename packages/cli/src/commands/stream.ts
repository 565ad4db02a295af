import type { Command } from 'commander'
import { InvalidArgumentError } from 'commander'
import { addCommand, examples, numberFrom, withBaker } from '../flags.ts'
import type { StreamFlags } from '../stream/run.ts'

export function stream(program: Command): void {
  const command = addCommand(program, 'stream', [
    'text',
    'optimize',
    'precision',
    'fonts',
    'strict',
  ])
    .description('show frames on a live page as they come, and print what the viewer selects')
    .addHelpText(
      'after',
      examples('stream out --fps 24 --record take.fbf.svg', 'stream < frames.jsonl'),
    )
    .argument('[folder]', 'a folder to watch (default: JSON lines like {"svg": "…"} on stdin)')
    .option(
      '--port <number>',
      'the port on 127.0.0.1 (default: a free one)',
      wholeNumberFrom(0, 65_535),
    )
    .option('--fps <number>', 'frames a second (default: 12)')
    .option(
      '--window <count>',
      'how many frames the server and the page keep',
      wholeNumberFrom(1, 100_000),
      300,
    )
    .option('--record <file>', 'save all frames as an FBF.SVG')
    .option('--mode <mode>', 'the playback mode of the recording (default: loop)')
    .option('--exit', 'stop when stdin ends')
  command.action((argument: string | undefined, flags: StreamFlags) => {
    const folder = argument === '-' ? undefined : argument
    if (folder && flags.exit) command.error('error: --exit is for stdin; a folder has no end')
    return withBaker(command, async (baker, options) =>
      (await import('../stream/run.ts')).runStream(await baker.settings(), options, folder, flags),
    )
  })
}

function wholeNumberFrom(min: number, max: number): (text: string) => number {
  return (text) => {
    const number = numberFrom(min, max)(text)
    if (Number.isInteger(number)) return number
    throw new InvalidArgumentError('Give a whole number.')
  }
}
