import { InvalidArgumentError } from 'commander'

/** Frame ids have five digits. */
const LAST_FRAME = 99_999

/** Parses a flag such as `7,23` or `1-30`. */
export function parseFrameList(text: string): number[] {
  return text.split(',').flatMap((part) => {
    const [, from, to = from] = /^\s*(\d+)(?:-(\d+))?\s*$/.exec(part) ?? []
    const [first, last] = [Number(from), Number(to)]
    if (!(first >= 1 && last >= first && last <= LAST_FRAME))
      throw new InvalidArgumentError('Give frames counted from 1, such as 7,23 or 1-30.')
    return Array.from({ length: last - first + 1 }, (_, index) => first + index)
  })
}
