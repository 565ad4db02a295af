import type { Command } from 'commander'

export function fonts(program: Command): void {
  program.command('fonts')
}
