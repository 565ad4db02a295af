export { SvgbakeError } from '@svgbake/svg/problems'
export { createPlayer } from './player.ts'
export type { LayerName, Player, PlayerEvents, PlayerOptions, Selection } from './types.ts'
