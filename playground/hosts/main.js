import balloon from '../src/art/balloon.svg'
import { full } from '../src/art/balloon.svg?bbox'
import { frameCount, src as whale } from '../src/art/whale.frames?meta'

document.querySelector('#balloon').src = balloon
document.querySelector('#whale').src = whale
document.querySelector('#figures').textContent =
  `The balloon's ink is ${Math.round(full.width)} units wide, and the whale has ${frameCount} frames.`
