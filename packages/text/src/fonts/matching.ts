import type { Face } from './face.ts'
import type { Range } from './ranges.ts'

export interface FontRequest {
  families: string[]
  weight: number
  /** In percent. */
  stretch: number
  italic: boolean
}

/** Names match whatever their case and separators: `Roboto-Bold` is `Roboto Bold`. */
export function foldName(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '')
}

/** Puts all faces on the less wanted side of a value behind those on the other. */
const WRONG_SIDE = 10_000

function distance([low, high]: Range, wanted: number, prefersLower: boolean): number {
  if (high < wanted) return wanted - high + (prefersLower ? 0 : WRONG_SIDE)
  return low > wanted ? low - wanted + (prefersLower ? WRONG_SIDE : 0) : 0
}

function weightDistance(range: Range, wanted: number): number {
  // From 400 to 500, a heavier face up to 500 comes before any lighter one.
  if (wanted >= 400 && range[0] > wanted && range[0] <= 500) return (range[0] - wanted) / WRONG_SIDE
  return distance(range, wanted, wanted <= 500)
}

function nearest(faces: Face[], measure: (face: Face) => number): Face[] {
  const least = faces.reduce((low, face) => Math.min(low, measure(face)), Infinity)
  return faces.filter(face => measure(face) === least)
}

/** The best faces of a family by CSS Fonts 4, section 5.2, else those of that PostScript or full name. Several share out the characters. */
export function matchFaces(faces: Face[], name: string, { weight, stretch, italic }: FontRequest): Face[] {
  const folded = foldName(name)
  const isAsked = (other: string): boolean => foldName(other) === folded
  const family = faces.filter(face => face.families.some(isAsked))
  const named = family.length > 0 ? family : faces.filter(face => face.names.some(isAsked))
  const ofWidth = nearest(named, face => distance(face.stretch, stretch, stretch <= 100))
  return nearest(nearest(ofWidth, face => Number(face.italic !== italic)), face => weightDistance(face.weight, weight))
}
