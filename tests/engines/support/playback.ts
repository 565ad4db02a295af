import { svg } from '../../support/project.ts'

const SIDE = 100
/** How often the control must change before an animation beside it that has not counts as frozen. */
const PATIENCE = 24

/** A square that changes its colour all the time. It is an image of its own, so it cannot wake up the page. */
const CONTROL = svg(
  '<rect width="100" height="100"><animate attributeName="fill" values="#000;#fff" dur="7s" repeatCount="indefinite"/></rect>',
)

const BOX = `display:block;width:${SIDE}px;height:${SIDE}px`

/** The ways for a page to show an animation. Each gives its markup. */
export const PLACES = {
  img: () => `<img src="animation.svg" style="${BOX}">`,
  background: () => `<div style="${BOX};background:url(animation.svg) 0 0/contain"></div>`,
  inline: (animation) => `<div style="${BOX}">${animation}</div>`,
  // As a framework does it: after the page has loaded, and with much else to do.
  inserted: (animation) => `<div style="${BOX}"></div><script>
    onload = () => setTimeout(() => {
      document.querySelector('div').innerHTML = ${JSON.stringify(animation)}
      for (const start = Date.now(); Date.now() - start < 150; );
    })</script>`,
}

/** Shows an animation with the control below it. */
export function openAnimation(engine, animation, place) {
  return engine.open(`${PLACES[place](animation)}<img src="control.svg" style="${BOX}">`, {
    'animation.svg': animation,
    'control.svg': CONTROL,
  })
}

/**
 * Whether the animation on show goes through three pictures that are not blank. Time is counted in changes of the
 * control, so that a slow machine is not taken for a freeze.
 */
export async function keepsMoving(engine) {
  const half = SIDE * SIDE * 4
  const pictures = new Set()
  const controls = new Set()
  const deadline = Date.now() + 100_000
  while (pictures.size < 3 && controls.size <= PATIENCE) {
    if (Date.now() > deadline)
      throw new Error('The animation is blank, or the control stands still.')
    const { data } = await engine.glance(SIDE, 2 * SIDE)
    const picture = data.subarray(0, half)
    if (picture.every((value) => value === 255)) continue
    pictures.add(picture.toString('base64'))
    controls.add(data[half * 1.5])
  }
  return pictures.size >= 3
}
