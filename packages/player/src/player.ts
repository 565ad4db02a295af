import { fail } from './dom.ts'
import { parseSafely } from './markup.ts'
import type { Reel } from './reel.ts'
import { openReel } from './reel.ts'
import { createSelector } from './selection.ts'
import type { Player, PlayerEvents, PlayerOptions } from './types.ts'

const DEFAULT_FPS = 12

const players = new WeakMap<Element, Player>()

/** Takes over the playback of an FBF.SVG that is inline or in a same-origin `object`. An empty `svg` becomes an empty stage. */
export function createPlayer(
  element: SVGSVGElement | HTMLObjectElement,
  options: PlayerOptions = {},
): Player {
  const svg = ((element as HTMLObjectElement | null)?.contentDocument?.documentElement ??
    element) as Element as SVGSVGElement
  if (svg?.localName !== 'svg')
    fail(
      'NOT_FBF',
      'There is no svg element.',
      'Give an inline svg, or a same-origin object that has loaded.',
    )
  const { window: keep = Infinity } = options
  if (!(keep >= 1 && Math.floor(keep) === keep))
    fail('BAD_OPTION', `window is ${keep}.`, 'Give a whole number from 1.')
  if (options.fps !== undefined) checkFps(options.fps)
  players.get(svg)?.destroy()

  const reel = openReel(svg)
  const { clock, proskenion } = reel
  const waitsForClick = clock.getAttribute('begin') === 'click'
  const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)').matches
  const {
    loop = clock.getAttribute('repeatCount') === 'indefinite',
    autoplay = !waitsForClick && !reducedMotion,
  } = options
  const fileFps = fpsOf(reel)
  let { fps = fileFps } = options

  // SMIL pauses only with everything else in the svg, and restarts when its values change. So the time is ours, and a
  // stand-in that never begins keeps the structure.
  const standIn = clock.cloneNode() as Element
  standIn.setAttribute('begin', 'indefinite')
  clock.replaceWith(standIn)

  const stop = new AbortController()
  const listeners = { frame: new Set(), end: new Set(), select: new Set() } as Record<
    keyof PlayerEvents,
    Set<(value?: unknown) => void>
  >
  const selector = createSelector(svg, proskenion, stop.signal, (selection) =>
    emit('select', { frame, ...selection }),
  )
  let frame = 0
  /** The place in `reel.steps`; -1 when the window has passed the frame on show. */
  let step = 0
  let paused = !autoplay
  let ended = reel.last === 0
  let stepBegan = 0
  let request = 0

  function emit(name: keyof PlayerEvents, value?: unknown): void {
    for (const listener of [...listeners[name]]) {
      try {
        listener(value)
      } catch (error) {
        reportError(error)
      }
    }
  }

  function goTo(next: number): void {
    const number = reel.steps[(step = next)]
    if (number === undefined || number === frame) return
    selector.show(reel.show((frame = number)))
    emit('frame', frame)
  }

  /** Starts or stops the time, as the state asks. */
  function schedule(began = performance.now()): void {
    stepBegan = began
    cancelAnimationFrame(request)
    if (player.playing) request = requestAnimationFrame(tick)
  }

  function tick(now: number): void {
    const due = Math.max(Math.floor(((now - stepBegan) * fps) / 1000), 0)
    const { length } = reel.steps
    ended = !loop && step + due >= length
    // Before the listeners, which may pause or seek.
    schedule(stepBegan + (due * 1000) / fps)
    if (due > 0) goTo(ended ? length - 1 : (step + due) % length)
    if (ended) emit('end')
  }

  function restart(at: number): void {
    ended = reel.last === 0
    schedule()
    goTo(at)
  }

  function checkAlive(): void {
    if (stop.signal.aborted) fail('DESTROYED', 'The player is destroyed.', 'Create another.')
  }

  const player: Player = {
    get frame() {
      return frame
    },
    get frameCount() {
      return reel.last
    },
    get firstFrame() {
      return reel.first
    },
    get playing() {
      return !paused && !ended
    },
    get fps() {
      return fps
    },
    set fps(value) {
      reel.describe(standIn, (fps = checkFps(value)))
      schedule()
    },
    play() {
      checkAlive()
      if (player.playing) return
      paused = false
      restart(ended ? 0 : step)
    },
    pause() {
      paused = true
      schedule()
    },
    seek(number) {
      checkAlive()
      const at = reel.steps.indexOf(number)
      if (at < 0)
        fail(
          'BAD_FRAME_NUMBER',
          `There is no frame ${number}.`,
          `Give a whole number from ${reel.first} to ${reel.last}.`,
        )
      restart(at)
    },
    append(markup) {
      checkAlive()
      // A ping-pong shows most frames twice, and must keep its direction.
      const returning = step > reel.steps.indexOf(frame) && reel.steps[step - 1] !== frame
      reel.append(markup, keep, loop)
      reel.describe(standIn, fps)
      const number = reel.last
      step = returning ? reel.steps.lastIndexOf(frame) : reel.steps.indexOf(frame)
      if (frame === 0 || (ended && !paused && step + 1 < reel.steps.length)) restart(step + 1)
      else if (step + 1 < reel.steps.length) ended = false
      return number
    },
    on(name, listener) {
      const set =
        listeners[name] ??
        fail('BAD_EVENT', `There is no event "${name}".`, 'Use frame, end or select.')
      set.add(listener as () => void)
      return () => void set.delete(listener as () => void)
    },
    getLayer: reel.layer,
    appendToLayer(name, content) {
      const drawing = typeof content === 'string' ? parseSafely(content) : undefined
      // A fragment's wrapper has nothing but its two namespaces.
      reel
        .layer(name)
        .append(
          ...(!drawing ? [content] : drawing.attributes.length > 2 ? [drawing] : drawing.children),
        )
    },
    clearLayer: (name) => reel.layer(name).replaceChildren(),
    getLayerElementCount: (name) => reel.layer(name).childElementCount,
    destroy() {
      if (stop.signal.aborted) return
      stop.abort()
      player.pause()
      selector.show()
      players.delete(svg)
      if (reel.last > 0) reel.show(reel.steps[0]!)
      reel.describe(clock, fps)
      standIn.replaceWith(clock)
    },
  }

  if (waitsForClick) {
    proskenion.parentNode!.addEventListener(
      'click',
      ({ target }) => (target as Element).closest('.selectable') ?? player.play(),
      { signal: stop.signal },
    )
  }
  players.set(svg, player)
  reel.describe(standIn, fps)
  // It goes on from where the file has got to by itself.
  const elapsed = paused || waitsForClick ? 0 : Math.floor(svg.getCurrentTime() * fileFps)
  restart(loop ? elapsed % reel.steps.length : Math.min(elapsed, reel.steps.length - 1))
  return player
}

function checkFps(fps: number): number {
  return fps >= 0.1 && fps <= 120
    ? fps
    : fail('BAD_OPTION', `fps is ${fps}.`, 'Give a number from 0.1 to 120.')
}

/** The roundest rate that gives the file's duration, which svg2fbf writes with four decimals. */
function fpsOf({ clock, steps }: Reel): number {
  const written = clock.getAttribute('dur') ?? ''
  const duration = Number.parseFloat(written)
  const tolerance = /\.\d{5}/.test(written) ? 6e-6 : 6e-5
  const exact = steps.length / duration
  return exact > 0
    ? ([0, 1, 2, 3]
        .map((digits) => Number(exact.toFixed(digits)))
        .find((fps) => Math.abs(steps.length / fps - duration) < tolerance) ?? exact)
    : DEFAULT_FPS
}
