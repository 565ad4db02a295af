export interface PlayerOptions {
  /**
   * Whether it starts by itself. By default it does, unless the file waits for a click or the user
   * prefers reduced motion.
   */
  autoplay?: boolean
  /** Whether it starts again after the last frame. By default as the file says. */
  loop?: boolean
  /** Frames a second, from 0.1 to 120. By default the file's rate. */
  fps?: number
  /** How many frames to keep as new ones are appended. By default all. */
  window?: number
}

export type LayerName = 'background' | 'foreground' | 'overlay'

/** A click or key press on an element of class `selectable`. */
export interface Selection {
  frame: number
  /** The id that the author gave the element. */
  id: string | null
  /** Its `data-action`. */
  action: string | null
  /** Its `data-value`. */
  value: string | null
  /** In the units of the stage's viewBox. For a key press, the middle of the element. */
  x: number
  y: number
}

export interface PlayerEvents {
  /** Another frame is on show. */
  frame: (frame: number) => void
  /** An animation that does not loop has shown its last frame. */
  end: () => void
  select: (selection: Selection) => void
}

export interface Player {
  /** The number of the frame on show, from 1; 0 while there are no frames. */
  readonly frame: number
  /** The number of the newest frame, so it counts those that the window has dropped. */
  readonly frameCount: number
  /** The oldest frame that the window has kept. */
  readonly firstFrame: number
  /** False when paused, and at the end. */
  readonly playing: boolean
  fps: number
  /** Plays on, or from the start after the end. */
  play: () => void
  pause: () => void
  /** Shows a frame, and stays playing or paused. */
  seek: (frame: number) => void
  /** Adds the next frame, and gives its number. A player that has played to the end goes on to it. */
  append: (svgMarkup: string) => number
  /** Gives a function that removes the listener. */
  on: <Name extends keyof PlayerEvents>(name: Name, listener: PlayerEvents[Name]) => () => void
  getLayer: (name: LayerName) => SVGGElement
  /** Adds an element as it is, or markup made safe as a frame's is. */
  appendToLayer: (name: LayerName, content: Element | string) => void
  clearLayer: (name: LayerName) => void
  getLayerElementCount: (name: LayerName) => number
  /** Gives playback back to the file. */
  destroy: () => void
}
