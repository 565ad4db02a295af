import { html, icon, setChildren } from './dom.ts'
import type { Reel } from './pictures.ts'

const PLAY = 'M4.5 2.5v11l9-5.5z'
const PAUSE = 'M4 3h2.5v10H4zM9.5 3H12v10H9.5z'

/** Play, pause and a place among the frames. It loops whatever the file's mode, in the file's order and at its rate. */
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
  #reel: Reel | undefined
  /** Stands for the run in progress. */
  #run: object | undefined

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

  /** With `keepsPlace`, the reel is a new version of the one on show. */
  load(reel: Reel | undefined, keepsPlace: boolean): void {
    this.#reel = reel && reel.numbers.length > 1 ? reel : undefined
    this.element.hidden = !this.#reel
    this.#range.max = String(reel?.numbers.length ?? 1)
    if (!keepsPlace) this.#range.value = '1'
    if (!keepsPlace || !this.#reel) this.#run = undefined
    this.#describe()
  }

  toggle(): void {
    if (!this.#reel) return
    this.#run = this.#run ? undefined : {}
    this.#describe()
    if (this.#run)
      void this.#play(this.#run, this.#reel.steps.indexOf(this.#reel.numbers[this.index]!))
  }

  async #play(run: object, firstStep: number): Promise<void> {
    const start = await new Promise(requestAnimationFrame)
    for (
      let now = start;
      this.#run === run && this.#reel;
      now = await new Promise(requestAnimationFrame)
    ) {
      const { steps, numbers, fps } = this.#reel
      const index = numbers.indexOf(
        steps[(Math.max(firstStep, 0) + Math.floor(((now - start) / 1000) * fps)) % steps.length]!,
      )
      if (index === this.index) continue
      this.#range.valueAsNumber = index + 1
      this.#describe()
      await this.onFrame()
    }
  }

  #describe(): void {
    if (!this.#reel) return
    const action = this.#run ? 'Pause' : 'Play'
    // Replacing the icon under a pressed pointer would swallow its click.
    if (this.#button.ariaLabel !== action)
      setChildren(this.#button, [icon(this.#run ? PAUSE : PLAY)])
    this.#button.ariaLabel = action
    this.#label.textContent = `${this.index + 1} / ${this.#reel.numbers.length} · ${Number(this.#reel.fps.toFixed(2))} fps`
  }
}
