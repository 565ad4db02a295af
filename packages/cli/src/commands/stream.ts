import type { Command } from 'commander'

export function stream(program: Command): void {
  program.command('stream')
}
