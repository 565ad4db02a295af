/** The first server-sent event of each connection. */
export interface Hello {
  /** Differs from run to run, so that a page that outlives its server starts afresh. */
  stream: string
  fps: number
  window: number
  /** The newest frame. Those up to it are the past, which the page does not play. */
  latest: number
}

export interface FrameEvent {
  frame: number
  svg: string
}
