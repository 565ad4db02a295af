import type { BakeOptions, Baker, TextOption } from '@svgbake/core'
import { createBaker, optionsFromText, TEXT_OPTIONS } from '@svgbake/core'
import { messageOf } from '@svgbake/svg/problems'
import type { Command } from 'commander'
import { InvalidArgumentError } from 'commander'
import { onExit } from 'signal-exit'

/** The flags of every command. */
export interface CommonFlags {
  config?: string
  cache: boolean
  json?: boolean
}

/** Adds a command with the common flags, and those of the options and option groups that it names. */
export function addCommand(parent: Command, name: string, optionNames: string[] = []): Command {
  const command = parent
    .command(name)
    .option('--config <file>', 'a config file (default: svgbake.config.* in this folder)')
    .option('--no-cache', 'neither read nor write the cache')
    .option('--json', 'print the result as JSON')
  for (const option of TEXT_OPTIONS) {
    if (optionNames.includes(option.group ?? option.name)) addFlag(command, option)
  }
  return command
}

function addFlag(command: Command, { key, kind, help = '', default: initial }: TextOption): void {
  const flag = key === 'frame' ? 'fbf-frame' : toKebabCase(key)
  const isOnByDefault = initial === true
  if (!kind.placeholder) {
    if (isOnByDefault) command.option(`--no-${flag}`, `do not ${help}`)
    else command.option(`--${flag}`, help)
    return
  }
  const collect = (text: string, earlier: string[] = []): string[] => [...earlier, text]
  command.option(`--${flag} <${kind.placeholder}>`, help, collect)
  if (isOnByDefault)
    command.option(`--no-${flag}`, key === 'optimize' ? 'do not shrink the file' : 'none of them')
}

function toKebabCase(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
}

/** Text for the end of a command's help. */
export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  svgbake ${line}`).join('\n')}`
}

/** A parser for a flag that takes a number from `min` to `max`. */
export function numberFrom(min: number, max: number): (text: string) => number {
  return (text) => {
    if (text.trim() !== '' && Number(text) >= min && Number(text) <= max) return Number(text)
    throw new InvalidArgumentError(`Give a number from ${min} to ${max}.`)
  }
}

/** The options that the user's flags set. */
export function optionsOf(command: Command): BakeOptions {
  const pairs: [key: string, text: string][] = []
  for (const [name, value] of Object.entries(command.opts<Record<string, string[] | boolean>>())) {
    if (command.getOptionValueSource(name) !== 'cli') continue
    const key = name === 'fbfFrame' ? 'frame' : name
    for (const text of [value].flat()) pairs.push([key, String(text)])
  }
  return optionsFromText(pairs)
}

/** Runs a command's work with a baker, and stops Chromium however it ends. */
export async function withBaker(
  command: Command,
  work: (baker: Baker, options: BakeOptions) => Promise<void>,
): Promise<void> {
  const { config, cache } = command.opts<CommonFlags>()
  const baker = createBaker({ configFile: config, cache: cache ? undefined : false })
  const options = optionsOf(command)
  // With a handler, a signal waits for the write that is under way.
  onExit(() => {})
  try {
    // A fault in the config or a flag is reported once, and not for each file.
    const settings = await baker.settings()
    try {
      settings.optionsFor(undefined, options)
    } catch (error) {
      command.error(`error: ${messageOf(error)}`)
    }
    await work(baker, options)
  } finally {
    await baker.close()
  }
}
