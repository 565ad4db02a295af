export const PLAYBACK_MODES = [
  'once',
  'once_reversed',
  'loop',
  'loop_reversed',
  'pingpong_once',
  'pingpong_once_reversed',
  'pingpong_loop',
  'pingpong_loop_reversed',
] as const

/** The significant digits of a double. More, such as svg2fbf's default of 28, set no limit. */
export const ALL_DIGITS = 17

export type PlaybackMode = (typeof PLAYBACK_MODES)[number]

export interface FrameOptions {
  /** Frames a second, from 0.1 to 120. */
  fps: number
  mode: PlaybackMode
  /** Waits for a click before it plays. */
  playOnClick: boolean
  /** An SVG or bitmap file shown behind the frames. */
  backdrop: string | undefined
  /** Uses only so many frames, from the first. */
  maxFrames: number | undefined
  /** Where a frame with another viewBox sits on the stage. */
  align: 'center' | 'top-left'
  /** `false` stretches a frame with another viewBox to fill the stage. */
  keepRatio: boolean
  /** Keeps `xml:space` attributes. */
  keepXmlSpace: boolean
  /** Significant digits of a coordinate, as svg2fbf counts them. `precision` wins. */
  digits: number | undefined
  /** The same for control points. All points are rounded alike, to the smaller of the two. */
  cdigits: number | undefined
  /** Title, creator and so on. With it the file has Full conformance. */
  metadata: Record<string, string> | undefined
}
