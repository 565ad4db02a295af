import { existsSync, realpathSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { SvgbakeError } from '@svgbake/svg/problems'
import type { InputFile } from './inputs.ts'

/** Gives each input its file in the output folder, and throws for one that would replace a source or another output. */
export function planOutputs(
  inputs: InputFile[],
  folder: string,
  extension?: string,
): (input: InputFile) => string {
  const targetOf = ({ name }: InputFile): string =>
    join(
      folder,
      extension ? name.replace(/(?:\.svgz?)?$/i, extension) : name.replace(/\.svgz$/i, '.svg'),
    )
  let sources: Set<string> | undefined
  const isSource = (target: string): boolean =>
    existsSync(target) &&
    (sources ??= new Set(inputs.map(({ file }) => identify(file)))).has(identify(target))
  const firstUsers = new Map(inputs.toReversed().map((input) => [foldCase(targetOf(input)), input]))

  return (input) => {
    const target = targetOf(input)
    if (isSource(target)) throw wouldReplace(target)
    const first = firstUsers.get(foldCase(target))
    if (first && first !== input) {
      throw new SvgbakeError({
        code: 'WOULD_OVERWRITE',
        message: `${first.file} would also go to ${target}.`,
        remedy: 'Give a folder that holds both, or rename one.',
      })
    }
    return target
  }
}

/** Gives one output file back, unless it is a source. */
export function checkOutput(target: string, inputs: InputFile[]): string {
  if (inputs.some(({ file }) => identify(file) === identify(target))) throw wouldReplace(target)
  return target
}

function wouldReplace(source: string): SvgbakeError {
  return new SvgbakeError({
    code: 'WOULD_OVERWRITE',
    message: `The output would replace the source ${source}.`,
    remedy: 'Give -o another path.',
  })
}

/** On Windows and macOS, `Star.svg` and `star.svg` are one file. */
function foldCase(path: string): string {
  return process.platform === 'win32' || process.platform === 'darwin' ? path.toLowerCase() : path
}

/** The same text for every path to one file, through links too. */
function identify(file: string): string {
  try {
    return realpathSync.native(file)
  } catch {
    // It is missing, or a pipe.
    return resolve(file)
  }
}
