import { InlineAnimation } from './animation.ts'
import { fail } from './dom.ts'
import { Events } from './events.ts'
import { parseSafely } from './markup.ts'
import { Playback } from './playback.ts'
import { Selectables } from './selection.ts'
import { createStoppedClock, findLayer } from './structure.ts'
import type { Player, PlayerOptions } from './types.ts'

const DEFAULT_FPS = 12

const players = new WeakMap<Element, Player>()

/**
 * Takes over the playback of an FBF.SVG that is inline or in a same-origin `object`. An empty `svg`
 * becomes an empty stage.
 */
export function createPlayer(
  element: SVGSVGElement | HTMLObjectElement,
  options: PlayerOptions = {},
): Player {
  const svg = svgOf(element)
  const { window: keep = Infinity } = options
  if (!(keep >= 1 && Math.floor(keep) === keep))
    fail('BAD_OPTION', `window is ${keep}.`, 'Give a whole number from 1.')
  if (options.fps !== undefined) checkFps(options.fps)
  players.get(svg)?.destroy()

  const animation = new InlineAnimation(svg)
  const { clock, proskenion } = animation
  const fileFps = fpsOf(animation)
  const waitsForClick = clock.getAttribute('begin') === 'click'
  const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)').matches
  const {
    loop = clock.getAttribute('repeatCount') === 'indefinite',
    autoplay = !waitsForClick && !reducedMotion,
    fps = fileFps,
  } = options

  // SMIL pauses only with everything else in the svg, and restarts when its values change. So the time is ours, and a
  // clock that never begins keeps the structure.
  const stoppedClock = createStoppedClock(clock)
  clock.replaceWith(stoppedClock)
  animation.writeTiming(stoppedClock, fps)

  const stop = new AbortController()
  const events = new Events()
  const selectables = new Selectables(svg, proskenion, stop.signal, (selection) =>
    events.emit('select', { frame: playback.frame, ...selection }),
  )
  const playback = new Playback(animation, {
    fps,
    loop,
    paused: !autoplay,
    onFrame(frame) {
      selectables.show(animation.show(frame))
      events.emit('frame', frame)
    },
    onEnd: () => events.emit('end'),
  })

  const player: Player = {
    get frame() {
      return playback.frame
    },
    get frameCount() {
      return animation.last
    },
    get firstFrame() {
      return animation.first
    },
    get playing() {
      return playback.playing
    },
    get fps() {
      return playback.fps
    },
    set fps(value) {
      playback.fps = checkFps(value)
      playback.schedule()
      animation.writeTiming(stoppedClock, value)
    },
    play() {
      checkAlive(stop)
      playback.play()
    },
    pause: () => playback.pause(),
    seek(frame) {
      checkAlive(stop)
      playback.startAt(stepOf(frame, animation))
    },
    append(markup) {
      checkAlive(stop)
      // A listener may append too.
      const frame = animation.last + 1
      playback.append(markup, keep)
      animation.writeTiming(stoppedClock, playback.fps)
      return frame
    },
    on: (name, listener) => events.on(name, listener),
    getLayer: (name) => findLayer(svg, name),
    appendToLayer: (name, content) => findLayer(svg, name).append(...elementsOf(content)),
    clearLayer: (name) => findLayer(svg, name).replaceChildren(),
    getLayerElementCount: (name) => findLayer(svg, name).childElementCount,
    destroy() {
      if (stop.signal.aborted) return
      stop.abort()
      playback.pause()
      selectables.show()
      players.delete(svg)
      if (animation.last > 0) animation.rewind()
      animation.writeTiming(clock, playback.fps)
      stoppedClock.replaceWith(clock)
    },
  }
  players.set(svg, player)

  if (waitsForClick) {
    proskenion.parentNode!.addEventListener(
      'click',
      ({ target }) => {
        if (!(target as Element).closest('.selectable')) playback.play()
      },
      { signal: stop.signal },
    )
  }
  // It goes on from where the file has got to by itself.
  const elapsed = autoplay && !waitsForClick ? Math.floor(svg.getCurrentTime() * fileFps) : 0
  const { length } = animation.steps
  playback.startAt(loop ? elapsed % length : Math.min(elapsed, length - 1))
  return player
}

function svgOf(element: Element | null): SVGSVGElement {
  const svg = (element as HTMLObjectElement | null)?.contentDocument?.documentElement ?? element
  if (svg?.localName !== 'svg')
    fail(
      'NOT_FBF',
      'There is no svg element.',
      'Give an inline svg, or a same-origin object that has loaded.',
    )
  return svg as SVGSVGElement
}

function stepOf(frame: number, { steps, first, last }: InlineAnimation): number {
  if (!steps.includes(frame))
    fail(
      'BAD_FRAME_NUMBER',
      `There is no frame ${frame}.`,
      `Give a whole number from ${first} to ${last}.`,
    )
  return steps.indexOf(frame)
}

function elementsOf(content: Element | string): Iterable<Element> {
  if (typeof content !== 'string') return [content]
  const drawing = parseSafely(content)
  // A fragment's wrapper has nothing but its two namespaces.
  return drawing.attributes.length > 2 ? [drawing] : drawing.children
}

function checkAlive({ signal }: AbortController): void {
  if (signal.aborted) fail('DESTROYED', 'The player is destroyed.', 'Create another.')
}

function checkFps(fps: number): number {
  return fps >= 0.1 && fps <= 120
    ? fps
    : fail('BAD_OPTION', `fps is ${fps}.`, 'Give a number from 0.1 to 120.')
}

/** The roundest rate that gives the file's duration, which svg2fbf writes with four decimals. */
function fpsOf({ clock, steps }: InlineAnimation): number {
  const written = clock.getAttribute('dur') ?? ''
  const duration = Number.parseFloat(written)
  const tolerance = /\.\d{5}/.test(written) ? 6e-6 : 6e-5
  const exact = steps.length / duration
  if (!(exact > 0)) return DEFAULT_FPS
  const rounded = [0, 1, 2, 3].map((digits) => Number(exact.toFixed(digits)))
  return rounded.find((fps) => Math.abs(steps.length / fps - duration) < tolerance) ?? exact
}
