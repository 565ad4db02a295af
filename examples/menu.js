// A two-level menu on `svgbake stream`: frames go to its stdin, and selections come from its stdout.
// Run `node examples/menu.js` and open the address that it prints. Flags are passed on, as in `--record menu.fbf.svg`.
import { spawn } from 'node:child_process'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'

const MENU = {
  Tea: { colour: '#2f7d52', items: ['Sencha', 'Oolong', 'Rooibos'] },
  Coffee: { colour: '#7a4a2b', items: ['Espresso', 'Cortado', 'Filter'] },
  Juice: { colour: '#c2500f', items: ['Orange', 'Apple', 'Mango'] },
}

function frame(title, content) {
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 640 360" data-interactive="true" font-family="sans-serif" text-anchor="middle">
    <rect width="640" height="360" fill="#fbf6ec"/>
    <text x="320" y="76" font-size="30" font-weight="bold" fill="#2b2620">${title}</text>
    ${content}
  </svg>`
}

function card(action, value, colour, index) {
  const x = 40 + index * 192
  return `<g id="${value.toLowerCase()}" class="selectable" data-action="${action}" data-value="${value}">
    <rect x="${x}" y="120" width="176" height="130" rx="16" fill="${colour}"/>
    <text x="${x + 88}" y="193" font-size="24" fill="#fff">${value}</text>
  </g>`
}

const BACK = `<g id="back" class="selectable" data-action="back">
  <rect x="260" y="282" width="120" height="42" rx="21" fill="#e9dfcc"/>
  <text x="320" y="309" font-size="17" fill="#2b2620">Back</text>
</g>`

/** The frame that answers each `data-action`. */
const ANSWERS = {
  back: () =>
    frame(
      'What would you like?',
      Object.entries(MENU)
        .map(([kind, { colour }], index) => card('open', kind, colour, index))
        .join(''),
    ),
  open: (kind) =>
    frame(
      `Which ${kind.toLowerCase()}?`,
      MENU[kind].items
        .map((item, index) => card('order', item, MENU[kind].colour, index))
        .join('') + BACK,
    ),
  order: (item) =>
    frame('Coming up', `<text x="320" y="205" font-size="56" fill="#2f7d52">${item}</text>${BACK}`),
}

// With the package installed, this is spawn('npx', ['svgbake', 'stream']).
const cli = fileURLToPath(new URL('../dist/cli.js', import.meta.url))
const stream = spawn(process.execPath, [cli, 'stream', '--exit', ...process.argv.slice(2)], {
  stdio: ['pipe', 'pipe', 'inherit'],
})
const show = (svg) => stream.stdin.write(`${JSON.stringify({ svg })}\n`)
stream.on('exit', (code) => (process.exitCode = code ?? 1))

show(ANSWERS.back())
for await (const line of createInterface({ input: stream.stdout })) {
  const { action, value } = JSON.parse(line)
  if (action === 'order') console.log(`Ordered: ${value}`)
  show(ANSWERS[action](value))
}
