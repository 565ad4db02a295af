import { svg } from './project.ts'

const sized = (content) => svg(content, 'width="60" height="60" viewBox="0 0 60 60"')
const label = (attributes, words) => sized(`<text y="30" ${attributes}>${words}</text>`)
const FONT = 'font-family="Arimo" font-size="20"'

/** What Illustrator writes: the same class, keyframes and id in every file. */
const exported = (colour) =>
  sized(`<style>.st0 { fill: url(#SVGID_1_) } circle { animation: tint 1s paused } :root { --dot: ${colour} }
    @keyframes tint { from, to { fill: ${colour}; stroke: var(--dot) } }</style>
    <linearGradient id="SVGID_1_"><stop stop-color="${colour}"/></linearGradient>
    <rect class="st0" width="30" height="60"/><circle cx="45" cy="30" r="10" stroke-width="4"/>`)

const branded = (colour) =>
  sized(`<linearGradient id="brand"><stop stop-color="${colour}"/></linearGradient>
    <rect fill="url(#brand)" width="60" height="60"/>`)

export const PADDING = `<!-- ${'exported '.repeat(1000)} -->`

const dataUri = (markup) => `data:image/svg+xml;base64,${btoa(markup)}`

export const AS_THEY_ARE = {
  'unquoted.svg': '<svg width=60 height=60><circle cx=30 cy=30 r=20 fill=teal></svg>',
  'template.svg': svg('<rect width="{{ width }}" height="5"/>', 'viewBox="0 0 {{ width }} 5"'),
}

/** An app that styles, scripts and sizes its drawings. */
export const PAGE_FILES = {
  ...AS_THEY_ARE,
  'red.svg': exported('red'),
  'blue.svg': exported('blue'),
  'gold.svg': branded('gold'),
  'navy.svg': branded('navy'),
  'teal.svg': branded('teal'),
  // Over every host's inline limit until it is baked.
  'parts.svg': sized(`${PADDING}<g id="home"><rect width="9" height="9"/></g>`),
  'menu.svg': sized(`<g id="g10" stroke="#000000" stroke-linecap="butt">
    <line id="line12" x1="5" y1="10" x2="55" y2="10"/><line x1="5" y1="30" x2="55" y2="30"/>
    <path d="M5 50 L30 50 L55 50"/></g>`),
  'inherits.svg': label('', 'Sales'),
  'named.svg': label(`id="score" ${FONT}`, '0'),
  'greeting.svg': label(FONT, 'Hi {{name}}'),
  'fixed.svg': label(`id="text12" ${FONT}`, 'Logo'),
  'wave.svg': svg('<rect width="20" height="10" fill="teal"/>', 'width="20" height="10"'),
  'border.svg': svg(
    '<rect width="100%" height="100%" fill="none" stroke="red"/>',
    'width="100%" height="100%"',
  ),
  'sheet.svg': svg(
    '<symbol id="dot" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1" fill="lime"/></symbol>',
    '',
  ),
  'grey.svg': sized(`<filter id="filter1"><feColorMatrix type="saturate" values="0"/></filter>
    <rect width="9" height="9" filter="url(#filter1)"/>`),
  ...Object.fromEntries(
    ['a', 'b', 'c', 'd'].map((name) => [
      `${name}.svg`,
      label('font-family="Quillon Display"', name),
    ]),
  ),
  'main.js': [
    ...'unquoted template red blue gold navy teal menu inherits named greeting fixed'
      .split(' ')
      .map((name) => `export { default as ${name} } from './${name}.svg?raw'`),
    ...'wave border sheet parts a b c d'
      .split(' ')
      .map((name) => `export { default as ${name} } from './${name}.svg'`),
    "export { default as overruled } from './named.svg?text=outline&raw'",
    "export { default as grey } from './grey.svg?no-inline#filter1'",
  ].join('\n'),
}

export const asImage = (markup, size = '') => `<img src="${dataUri(markup)}" ${size}>`
