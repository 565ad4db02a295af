import { html, icon, setChildren } from './dom.ts'
import type { Frames } from './pictures.ts'

const PLAY = 'M4.5 2.5v11l9-5.5z'
const PAUSE = 'M4 3h2.5v10H4zM9.5 3H12v10H9.5z'

/**
 * Play, pause and a place among the frames. It loops whatever the file's mode, in the file's order
 * and at its rate.
 */
export class Scrubber {
  readonly #button = html('button', { type: 'button', class: 'play' })
  readonly #range = html('input', { type: 'range', min: 1, value: 1, 'aria-label': 'Frame' })
  readonly #label = html('span', { class: 'position' })
  readonly element = html(
    'div',
    { class: 'scrubber', hidden: true },
    this.#button,
    this.#range,
    this.#label,
  )
  #frames: Frames | undefined
  /** Set while it plays. Each run has its own, so an earlier run can tell that it is over. */
  #run: symbol | undefined

  /** Playing waits for `onFrame`, and skips frames to keep time. */
  constructor(readonly onFrame: () => Promise<void>) {
    this.#button.addEventListener('click', () => this.toggle())
    this.#range.addEventListener('input', () => {
      this.#run = undefined
      this.#describe()
      void onFrame()
    })
  }

  /** The place among the frames, from 0. */
  get index(): number {
    return this.#range.valueAsNumber - 1
  }

  /** With `keepsPlace`, the frames are a new version of those on show. */
  load(frames: Frames | undefined, { keepsPlace = false } = {}): void {
    this.#frames = frames && frames.numbers.length > 1 ? frames : undefined
    this.element.hidden = !this.#frames
    this.#range.max = String(frames?.numbers.length ?? 1)
    if (!keepsPlace) this.#range.value = '1'
    if (!keepsPlace || !this.#frames) this.#run = undefined
    this.#describe()
  }

  toggle(): void {
    if (!this.#frames) return
    this.#run = this.#run ? undefined : Symbol('run')
    this.#describe()
    if (!this.#run) return
    const { steps, numbers } = this.#frames
    const firstStep = Math.max(steps.indexOf(numbers[this.index]!), 0)
    void this.#play(this.#run, firstStep)
  }

  async #play(run: symbol, firstStep: number): Promise<void> {
    const start = await nextPaint()
    for (let now = start; this.#run === run && this.#frames; now = await nextPaint()) {
      const { steps, numbers, fps } = this.#frames
      const step = firstStep + Math.floor(((now - start) / 1000) * fps)
      const index = numbers.indexOf(steps[step % steps.length]!)
      if (index === this.index) continue
      this.#range.valueAsNumber = index + 1
      this.#describe()
      await this.onFrame()
    }
  }

  #describe(): void {
    if (!this.#frames) return
    const action = this.#run ? 'Pause' : 'Play'
    // Replacing the icon under a pressed pointer would swallow its click.
    if (this.#button.ariaLabel !== action)
      setChildren(this.#button, [icon(this.#run ? PAUSE : PLAY)])
    this.#button.ariaLabel = action
    const { numbers, fps } = this.#frames
    const rate = Number(fps.toFixed(2))
    this.#label.textContent = `${this.index + 1} / ${numbers.length} · ${rate} fps`
  }
}

/** Gives the time in milliseconds. */
function nextPaint(): Promise<number> {
  return new Promise(requestAnimationFrame)
}
