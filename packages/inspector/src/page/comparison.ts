import type { Box } from '@svgbake/svg'
import { padBox, unionOf } from '@svgbake/svg'
import { messageOf } from '@svgbake/svg/problems'
import type { DifferenceImage } from './difference.ts'
import { drawDifferenceImage } from './difference.ts'
import type { Child } from './dom.ts'
import { html, icon, segments, setChildren } from './dom.ts'
import { formatCount } from './format.ts'
import type { BeforeAndAfter } from './pictures.ts'
import { loadImage } from './pictures.ts'

/** A box to draw over the pictures. */
export interface OverlayBox {
  kind: string
  box: Box
  label?: string
  /** What to keep in view in its place, for a box that moves from frame to frame. */
  reach?: Box | null
}

const VIEWS = { slider: 'Slider', beside: 'Side by side', difference: 'Difference' }
const GROUNDS = { light: 'Light', dark: 'Dark', chequered: 'Chequered' }

/** Of the longer side: room for outlines and their labels. */
const MARGIN = 0.03

/**
 * Shows a drawing before and after baking. Both are laid out in the same user units, so that what
 * did not move lines up.
 */
export class ComparisonView {
  readonly controls: HTMLElement
  readonly element = html('div', { class: 'comparison', 'data-ground': 'chequered' })
  readonly #content = html('div', { class: 'panes' })
  readonly #slider = html('input', {
    type: 'range',
    class: 'split',
    min: 0,
    max: 100,
    value: 50,
    'aria-label': 'Divider between before and after',
  })
  readonly #divider = html(
    'div',
    { class: 'divider' },
    html('span', {}, icon('M6 4.5 2.5 8 6 11.5M10 4.5 13.5 8 10 11.5')),
  )
  #view: keyof typeof VIEWS = 'slider'
  #shown:
    | {
        pair: BeforeAndAfter
        images: Record<keyof BeforeAndAfter, HTMLImageElement>
        difference?: DifferenceImage
      }
    | undefined
  #outlines: OverlayBox[] = []
  /**
   * Counts what was asked for, so that a picture that is slow to decode cannot replace a later one.
   */
  #latestRequest = 0

  constructor() {
    const onView = (view: keyof typeof VIEWS): void => {
      this.#view = view
      this.#draw()
    }
    this.controls = html(
      'div',
      { class: 'controls' },
      segments('View', VIEWS, this.#view, onView),
      segments('Ground', GROUNDS, 'chequered', (ground) => {
        this.element.dataset.ground = ground
      }),
    )
    this.#slider.addEventListener('input', () =>
      this.element.style.setProperty('--split', `${this.#slider.value}%`),
    )
    this.element.append(this.#content, this.#slider, this.#divider)
  }

  async show(pairOf: () => BeforeAndAfter, outlines: OverlayBox[]): Promise<void> {
    this.#latestRequest++
    const request = this.#latestRequest
    try {
      const pair = pairOf()
      if (this.#shown?.pair !== pair) {
        const [before, after] = await Promise.all([
          loadImage(pair.before, 'Before baking'),
          loadImage(pair.after, 'After baking'),
        ])
        if (request !== this.#latestRequest) return
        this.#shown = { pair, images: { before, after } }
      }
      this.#outlines = outlines
      this.#draw()
    } catch (error) {
      if (request === this.#latestRequest)
        this.showNotice(
          html('h3', {}, 'This browser cannot draw it'),
          html('p', {}, messageOf(error)),
        )
    }
  }

  showNotice(...children: Child[]): void {
    this.#latestRequest++
    this.#shown = undefined
    this.element.dataset.view = 'notice'
    setChildren(this.#content, [html('div', { class: 'notice' }, ...children)])
  }

  #draw(): void {
    if (!this.#shown) return
    const { pair, images } = this.#shown
    // Without the old viewBox the view closes in on the result, such as one icon of a sheet.
    const bounds = unionOf([
      pair.after.area,
      ...this.#outlines.map(({ box, reach }) => reach ?? box),
    ])!
    const scene = padBox(bounds, MARGIN * Math.max(bounds.width, bounds.height))

    this.element.dataset.view = this.#view
    this.element.style.setProperty('--ratio', String(scene.width / scene.height))
    if (this.#view === 'difference') {
      this.#shown.difference ??= drawDifferenceImage(pair, images)
      const { canvas, area, pixels } = this.#shown.difference
      const caption = pixels === 0 ? 'No pixel differs' : `${formatCount(pixels, 'pixel')} changed`
      setChildren(this.#content, [
        this.#pane('difference', caption, place(canvas, area, scene), scene),
      ])
    } else {
      setChildren(this.#content, [
        this.#pane('before', 'Before', place(images.before, pair.before.area, scene), scene),
        this.#pane('after', 'After', place(images.after, pair.after.area, scene), scene),
      ])
    }
  }

  #pane(name: string, caption: string, picture: HTMLElement, scene: Box): HTMLElement {
    const outlines = this.#outlines.map(({ kind, box, label }) => {
      const outline = html('div', { class: `outline ${kind}` }, label && html('span', {}, label))
      return place(outline, box, scene)
    })
    return html(
      'figure',
      { class: `pane ${name}` },
      html('div', { class: 'scene' }, picture, ...outlines),
      html('figcaption', {}, caption),
    )
  }
}

/** Lays an element over `box`, in a parent that shows `scene`. Both are in user units. */
function place(element: HTMLElement, box: Box, scene: Box): HTMLElement {
  Object.assign(element.style, {
    left: `${(100 * (box.x - scene.x)) / scene.width}%`,
    top: `${(100 * (box.y - scene.y)) / scene.height}%`,
    width: `${(100 * box.width) / scene.width}%`,
    height: `${(100 * box.height) / scene.height}%`,
  })
  return element
}
