import type { Command } from 'commander'

export function bbox(program: Command): void {
  program.command('bbox')
}
