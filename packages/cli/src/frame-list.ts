import { InvalidArgumentError, Option } from 'commander'

/** Frame ids have five digits. */
const LAST_FRAME = 99_999

/** `--fbf-frame` with a list. It is kept as `frames`, so that it is not taken for the option `frame`. */
export function frameListFlag(help: string): Option {
  const flag = new Option('--fbf-frame <list>', `${help}, such as 7,23 or 1-30`)
  flag.attributeName = () => 'frames'
  return flag.argParser(parseFrameList)
}

/** Parses a flag such as `7,23` or `1-30`. */
export function parseFrameList(text: string): number[] {
  return text.split(',').flatMap((part) => {
    const range = /^\s*(\d+)(?:-(\d+))?\s*$/.exec(part)
    const first = Number(range?.[1])
    const last = Number(range?.[2] ?? first)
    const isValid = first >= 1 && last >= first && last <= LAST_FRAME
    if (!isValid)
      throw new InvalidArgumentError('Give frames counted from 1, such as 7,23 or 1-30.')
    return Array.from({ length: last - first + 1 }, (_, index) => first + index)
  })
}
