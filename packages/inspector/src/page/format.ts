import type { Box } from '@svgbake/svg'
import type { Row } from '../records.ts'

export function formatCount(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`
}

export function formatBytes(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`
  // From 999,950 on, rounding would give "1000.0 kB".
  return bytes < 999_950 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`
}

type Sizes = Pick<Row, 'sourceBytes' | 'bytes'>

export function formatChange({ sourceBytes, bytes }: Sizes): string {
  if (sourceBytes > 0 && bytes >= 2 * sourceBytes) return `×${(bytes / sourceBytes).toFixed(1)}`
  const percent = Math.round((100 * Math.abs(bytes - sourceBytes)) / (sourceBytes || 1))
  if (percent === 0) return '0%'
  return `${bytes < sourceBytes ? '−' : '+'}${percent}%`
}

export function formatSaving({ sourceBytes, bytes }: Sizes): string {
  return `${formatBytes(Math.abs(sourceBytes - bytes))} ${bytes > sourceBytes ? 'added' : 'saved'}`
}

export function formatTime(milliseconds: number): string {
  if (milliseconds < 1) return '< 1 ms'
  return milliseconds < 999.5
    ? `${Math.round(milliseconds)} ms`
    : `${(milliseconds / 1000).toFixed(1)} s`
}

export function formatBox(box: Box | null): string {
  return box
    ? [box.x, box.y, box.width, box.height].map((value) => Number(value.toPrecision(5))).join(' ')
    : 'none'
}

export function splitName(name: string): [folder: string, file: string] {
  const cut = name.lastIndexOf('/') + 1
  return [name.slice(0, cut), name.slice(cut)]
}
