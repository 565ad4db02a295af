import type { Command } from 'commander'

export function frames(program: Command): void {
  program.command('frames')
}
