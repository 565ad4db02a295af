/* eslint-disable @typescript-eslint/ban-ts-comment, @typescript-eslint/triple-slash-reference */
/// <reference path="./commonjs/queries.d.ts" />

// Types of svgbake's imports. A pattern may hold one `*`, so the last word of a query decides the type.
// Plain `.svg` imports, and `?raw`, `?url`, `?inline` and `?no-inline` on their own, are declared by vite/client,
// or by unplugin-svgbake/assets.

declare module '*.frames' {
  const value: string
  export default value
}

declare module '*.sprite' {
  import type { Box } from 'unplugin-svgbake'

  /** By the file's name without its extension. `href` is for `<use>`, and `src` for `<img>` and CSS. */
  export const symbols: Record<
    string,
    { href: string; src: string; viewBox: Box; width: number; height: number }
  >
  /** The URL of the sheet. */
  const sheet: string
  export default sheet
}

declare module '*&symbols' {
  export { default, symbols } from '*.sprite'
}

declare module '*&react' {
  // @ts-ignore: declared by vite-plugin-svgr/client, if the app has it.
  export { default } from '*.svg?react'
}

declare module '*&component' {
  // @ts-ignore: declared by vite-svg-loader, if the app has it.
  export { default } from '*.svg?component'
}

declare module '*.svgz' {
  const value: string
  export default value
}

declare module '*&url' {
  const value: string
  export default value
}

declare module '*&raw' {
  const value: string
  export default value
}

declare module '*&inline' {
  const value: string
  export default value
}

declare module '*&no-inline' {
  const value: string
  export default value
}

declare module '*?bbox' {
  import type { Box } from 'unplugin-svgbake'

  /** The ink inside the viewBox. */
  export const visible: Box | null
  /** All ink. */
  export const full: Box | null
  export const viewBox: Box | null
  /** The full box of each painted element that has an id. */
  export const elements: Record<string, Box>
  /** Each frame's box; only for a folder of frames. */
  export const frames: (Box | null)[]
  const all: {
    visible: typeof visible
    full: typeof full
    viewBox: typeof viewBox
    elements: typeof elements
    frames?: typeof frames
  }
  export default all
}

declare module '*?meta' {
  import type { Box } from 'unplugin-svgbake'

  /** The URL of a real file, never a data URI. */
  export const src: string
  export const width: number | null
  export const height: number | null
  export const viewBox: Box | null
  /** Only for a folder of frames, as are `fps` and `duration`. */
  export const frameCount: number
  export const fps: number
  /** In seconds. */
  export const duration: number
  const all: {
    src: string
    width: typeof width
    height: typeof height
    viewBox: typeof viewBox
    frameCount?: number
    fps?: number
    duration?: number
  }
  export default all
}

declare module '*&bbox' {
  export * from '*?bbox'
  export { default } from '*?bbox'
}

declare module '*&meta' {
  export * from '*?meta'
  export { default } from '*?meta'
}
