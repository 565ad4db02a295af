import type { FaceDescription } from './face.ts'
import type { Range } from './ranges.ts'

export interface FontRequest {
  families: string[]
  weight: number
  /** In percent. */
  stretch: number
  italic: boolean
  /** The axes that `font-variation-settings` names, if any. */
  axes?: string[]
}

/** Names match whatever their case and separators: `Roboto-Bold` is `Roboto Bold`. */
export function foldName(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '')
}

type NameIndex<Face> = Record<'families' | 'names', Map<string, Face[]>>

const indexes = new WeakMap<FaceDescription[], NameIndex<FaceDescription>>()

/** A system has thousands of faces, and each drawing asks for several names. */
function indexOf<Face extends FaceDescription>(faces: Face[]): NameIndex<Face> {
  const by = (kind: 'families' | 'names'): Map<string, Face[]> => {
    const index = new Map<string, Face[]>()
    for (const face of faces)
      for (const name of new Set(face[kind].map(foldName)))
        index.set(name, [...(index.get(name) ?? []), face])
    return index
  }
  if (!indexes.has(faces)) indexes.set(faces, { families: by('families'), names: by('names') })
  return indexes.get(faces) as NameIndex<Face>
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

function nearest<Face>(faces: Face[], measure: (face: Face) => number): Face[] {
  const least = faces.reduce((low, face) => Math.min(low, measure(face)), Infinity)
  return faces.filter((face) => measure(face) === least)
}

/**
 * The best faces of a family by CSS Fonts 4, section 5.2, else those of that PostScript or full
 * name. Several share out the characters.
 */
export function matchFaces<Face extends FaceDescription>(
  faces: Face[],
  name: string,
  { weight, stretch, italic, axes = [] }: FontRequest,
): Face[] {
  const { families, names } = indexOf(faces)
  const all = families.get(foldName(name)) ?? names.get(foldName(name)) ?? []
  // Fontsource has a variable font several times, with more or fewer axes. The smallest that has
  // those asked for serves.
  const asked = [...axes, ...(stretch === 100 ? [] : ['wdth'])]
  const smallest = nearest(
    all.filter((face) => face.axes),
    (face) =>
      asked.filter((axis) => !face.axes!.includes(axis)).length * WRONG_SIDE + face.axes!.length,
  )
  const named = all.filter((face) => !face.axes || smallest.includes(face))
  const ofWidth = nearest(named, (face) => distance(face.stretch, stretch, stretch <= 100))
  return nearest(
    nearest(ofWidth, (face) => Number(face.italic !== italic)),
    (face) => weightDistance(face.weight, weight),
  )
}

/**
 * The same among a drawing's `@font-face` rules, whose names are exact but for case: `f_1_1` and
 * `f_11` are two families.
 */
export function matchRules<Face extends FaceDescription>(
  faces: Face[],
  name: string,
  request: FontRequest,
): Face[] {
  const named = faces.filter(({ families }) => families[0]?.toLowerCase() === name.toLowerCase())
  return matchFaces(named, name, request)
}
