import type { InlineAnimation } from './animation.ts'

interface PlaybackOptions {
  fps: number
  loop: boolean
  paused: boolean
  onFrame: (frame: number) => void
  onEnd: () => void
}

/** Keeps the time, and so which of an animation's steps is due. */
export class Playback {
  /** The number of the frame on show; 0 while there is none. */
  frame = 0
  fps: number

  readonly #animation: InlineAnimation
  readonly #options: PlaybackOptions
  /** The place in the animation's steps; -1 when the window has passed the frame on show. */
  #step = 0
  #stepBegan = 0
  #paused: boolean
  #ended = false
  #request = 0

  constructor(animation: InlineAnimation, options: PlaybackOptions) {
    this.#animation = animation
    this.#options = options
    this.#paused = options.paused
    this.fps = options.fps
  }

  get playing(): boolean {
    return !this.#paused && !this.#ended
  }

  play(): void {
    if (this.playing) return
    this.#paused = false
    this.startAt(this.#ended ? 0 : this.#step)
  }

  pause(): void {
    this.#paused = true
    this.schedule()
  }

  startAt(step: number): void {
    this.#ended = this.#animation.last === 0
    this.schedule()
    this.#goTo(step)
  }

  /** Adds a frame. The frame on show, the beat and the direction stay, and playback that had ended goes on. */
  append(markup: string, keep: number): void {
    const { frame } = this
    const before = this.#animation.steps
    // A ping-pong shows most frames twice.
    const isOnWayBack = this.#step > before.indexOf(frame) && before[this.#step - 1] !== frame
    this.#animation.append(markup, { keep, loop: this.#options.loop })
    const { steps } = this.#animation
    this.#step = isOnWayBack ? steps.lastIndexOf(frame) : steps.indexOf(frame)
    const hasNext = this.#step + 1 < steps.length
    if (frame === 0 || (hasNext && this.#ended && !this.#paused)) this.startAt(this.#step + 1)
    else if (hasNext) this.#ended = false
  }

  /** Starts or stops the time, as the state asks. */
  schedule(stepBegan = performance.now()): void {
    this.#stepBegan = stepBegan
    cancelAnimationFrame(this.#request)
    if (this.playing) this.#request = requestAnimationFrame((now) => this.#tick(now))
  }

  #tick(now: number): void {
    const due = Math.max(Math.floor(((now - this.#stepBegan) * this.fps) / 1000), 0)
    const { length } = this.#animation.steps
    this.#ended = !this.#options.loop && this.#step + due >= length
    // Before the listeners, which may pause or seek.
    this.schedule(this.#stepBegan + (due * 1000) / this.fps)
    if (due > 0) this.#goTo(this.#ended ? length - 1 : (this.#step + due) % length)
    if (this.#ended) this.#options.onEnd()
  }

  #goTo(step: number): void {
    this.#step = step
    const frame = this.#animation.steps[step]
    if (frame === undefined || frame === this.frame) return
    this.frame = frame
    this.#options.onFrame(frame)
  }
}
