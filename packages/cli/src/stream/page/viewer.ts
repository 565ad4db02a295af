import type { Player, Selection } from '@svgbake/player/public'
import { createPlayer } from '@svgbake/player/public'
import { SVG_NAMESPACE } from '@svgbake/svg'
import type { FrameEvent, Hello } from '../protocol.ts'

const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T
const status = byId('status')
const note = byId('note')
const counter = byId('counter')
const waiting = byId('waiting')
const play = byId<HTMLButtonElement>('play')
const latest = byId<HTMLButtonElement>('latest')
const scrubber = byId<HTMLInputElement>('scrubber')
const main = document.querySelector('main')!
/** With reduced motion nothing plays by itself, but the page still shows each answer. */
const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)')

let hello: Hello | undefined
let svg: SVGSVGElement
let player: Player
/** Whether new frames come on show. */
let following = true
/** The stream's number for each of the player's. They differ for a viewer that came late or missed some. */
const numbers = new Map<number, number>()

function start({ fps, window }: Hello): void {
  player?.destroy()
  numbers.clear()
  following = true
  svg = document.createElementNS(SVG_NAMESPACE, 'svg')
  main.replaceChildren(waiting, svg)
  player = createPlayer(svg, { fps, window })
  player.on('frame', update)
  player.on('select', (selection) => void send(selection))
  update()
}

function receive({ frame, svg: markup }: FrameEvent): void {
  numbers.set(player.frameCount + 1, frame)
  const number = player.append(markup)
  if (number === 1) {
    svg.style.setProperty('--ratio', String(svg.viewBox.baseVal.width / svg.viewBox.baseVal.height))
    waiting.remove()
  }
  if (following && (frame <= hello!.latest || reducedMotion.matches)) player.seek(number)
  for (const old of numbers.keys()) {
    if (old >= player.firstFrame) break
    if (old !== player.frame) numbers.delete(old)
  }
  update()
}

function update(): void {
  const { frame, firstFrame, frameCount } = player
  for (const control of [play, latest, scrubber]) control.disabled = frameCount === 0
  play.textContent = following ? 'Pause' : 'Play'
  Object.assign(scrubber, { min: firstFrame, max: frameCount, value: frame })
  scrubber.ariaValueText =
    counter.textContent = `${numbers.get(frame) ?? 0} / ${numbers.get(frameCount) ?? 0}`
}

function goTo(frame: number, { follows }: { follows: boolean }): void {
  following = follows
  // A seek also keeps a player that has ended from starting over.
  if (frame >= player.firstFrame) player.seek(frame)
  if (follows) player.play()
  else player.pause()
  update()
}

async function send({ frame, x, y, ...target }: Selection): Promise<void> {
  const round = (value: number): number => Number(value.toPrecision(6))
  const body = JSON.stringify({ frame: numbers.get(frame), ...target, x: round(x), y: round(y) })
  const response = await fetch('select', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body,
  }).catch(() => undefined)
  note.textContent = response?.ok
    ? `Sent: ${[target.action, target.value].filter(Boolean).join(' ') || (target.id ?? 'a selection')}`
    : `Not sent. ${(await response?.text()) ?? 'The stream does not answer.'}`
}

function showConnection({ live }: { live: boolean }): void {
  status.textContent = live ? 'Live' : 'Disconnected, retrying'
  status.classList.toggle('live', live)
}

play.onclick = () => goTo(player.frame, { follows: !following })
latest.onclick = () => goTo(player.frameCount, { follows: true })
scrubber.oninput = () => goTo(scrubber.valueAsNumber, { follows: false })

const events = new EventSource('events')
events.addEventListener('hello', ({ data }: MessageEvent<string>) => {
  const next = JSON.parse(data) as Hello
  if (next.stream !== hello?.stream) start(next)
  hello = next
  showConnection({ live: true })
})
events.addEventListener('frame', ({ data }: MessageEvent<string>) =>
  receive(JSON.parse(data) as FrameEvent),
)
events.onerror = () => showConnection({ live: false })
