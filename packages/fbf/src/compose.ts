import type { SvgDocument, SvgElement } from '@svgbake/svg'
import { createDocument, createElement, createText, formatNumber } from '@svgbake/svg'
import { Definitions } from './definitions.ts'
import { shareImages } from './images.ts'
import type { FrameOptions } from './options.ts'
import { groupByPaint } from './paint-groups.ts'
import { frameId, stepsOf } from './playback.ts'
import { shareRepeats, unwrap } from './repeats.ts'
import { useWholeNumbers } from './whole-numbers.ts'

export interface StagedFrame {
  /** A group on the stage. Merging changes it. */
  content: SvgElement
  /** Whether it may share markup with the others. */
  share: boolean
}

export interface MergedFrames {
  definitions: SvgElement[]
  /** The content of each picture. */
  pictures: SvgElement[][]
}

/** Puts pictures into one space of ids, and stores what repeats once. */
export function mergePictures(pictures: StagedFrame[]): MergedFrames {
  const definitions = new Definitions()
  for (const { content, share } of pictures) definitions.adopt(content, { share })
  const sharing = pictures.filter(({ share }) => share).map(({ content }) => content)
  shareImages([...definitions.elements, ...sharing], definitions)
  const shared = shareRepeats(sharing, definitions)
  const contentOf = new Map(sharing.map((content, index) => [content, shared[index]!]))
  return {
    definitions: groupByPaint(definitions.elements),
    pictures: pictures.map(({ content, share }) =>
      share ? useWholeNumbers(groupByPaint(contentOf.get(content)!)) : unwrap(content),
    ),
  }
}

/** The FBF.SVG structure around the frames, without metadata. */
export function composeAnimation(
  root: SvgElement,
  { definitions, pictures }: MergedFrames,
  backdrop: SvgElement[],
  { fps, mode, playOnClick }: FrameOptions,
): SvgDocument {
  const group = (id: string, children: SvgElement[] = [], more = {}): SvgElement =>
    createElement('g', { id, ...more }, children)
  const values = stepsOf(pictures.length, mode).map((number) => `#${frameId(number)}`)
  const animate = createElement('animate', {
    attributeName: 'xlink:href',
    values: values.join(';'),
    dur: `${formatNumber(values.length / fps, 6)}s`,
    begin: playOnClick ? 'click' : '0s',
    ...(mode.includes('loop')
      ? { repeatCount: 'indefinite' }
      : { repeatCount: '1', fill: 'freeze' }),
  })
  const proskenion = createElement('use', { id: 'PROSKENION', 'xlink:href': values[0]! }, [animate])
  return createDocument({
    ...root,
    children: [
      createElement('desc', {}, [createText('FBF.SVG frame-by-frame animation')]),
      group('ANIMATION_BACKDROP', [
        ...backdrop,
        group('STAGE_BACKGROUND'),
        group('ANIMATION_STAGE', [
          group('ANIMATED_GROUP', [proskenion], playOnClick ? { cursor: 'pointer' } : {}),
        ]),
        group('STAGE_FOREGROUND'),
      ]),
      group('OVERLAY_LAYER'),
      createElement('defs', {}, [
        group('SHARED_DEFINITIONS', definitions),
        ...pictures.map((content, index) => group(frameId(index + 1), content)),
      ]),
    ],
  })
}
