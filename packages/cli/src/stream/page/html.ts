export const PAGE_HTML = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>svgbake stream</title>
<link rel="icon" href="data:,">
<style>
  :root { color-scheme: light dark; --ground: #eeece7; --bar: #fbfaf8; --ink: #22201c; --soft: #6b665d; --line: #d9d5cc; --accent: #b8430f }
  @media (prefers-color-scheme: dark) { :root { --ground: #171614; --bar: #22201d; --ink: #f0ede6; --soft: #a8a296; --line: #3a3731; --accent: #f59a5b } }
  body { margin: 0; height: 100dvh; display: grid; grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr); background: var(--ground); color: var(--ink); font: 14px/1.4 system-ui, sans-serif }
  header, footer { display: flex; align-items: center; gap: 14px; padding: 10px 20px; background: var(--bar); white-space: nowrap; box-shadow: 0 0 0 1px var(--line) }
  h1 { margin: 0; font-size: 15px }
  #status::before { content: ""; display: inline-block; width: 8px; height: 8px; margin-right: 6px; border-radius: 50%; background: var(--soft) }
  #status.live::before { background: #23a55a }
  #status, #note, #waiting { color: var(--soft) }
  #note { margin-left: auto; overflow: hidden; text-overflow: ellipsis }
  main { container-type: size; display: grid; place-items: center; margin: 20px }
  /* The ground and the text of a file in a tab of its own, whatever the page has. */
  main > svg { width: min(100cqw, 100cqh * var(--ratio)); aspect-ratio: var(--ratio); background: #fff; color: #000; font: initial; box-shadow: 0 2px 14px #0002; user-select: none }
  #waiting + svg { display: none }
  .selectable:focus:not(:focus-visible) { outline: none }
  button { min-width: 72px; padding: 5px 12px; border: 1px solid var(--line); border-radius: 6px; background: none; color: inherit; font: inherit; cursor: pointer }
  button:disabled { opacity: .5; cursor: default }
  input { flex: 1; min-width: 0; accent-color: var(--accent) }
  #counter { font-variant-numeric: tabular-nums }
</style>
<header><h1>svgbake stream</h1><span id="status" role="status">Connecting</span><span id="note" role="status"></span></header>
<main><p id="waiting">Waiting for the first frame</p></main>
<footer>
  <button id="play" disabled>Play</button>
  <input id="scrubber" type="range" aria-label="Frame" min="0" max="0" disabled>
  <span id="counter">0 / 0</span>
  <button id="latest" disabled>Latest</button>
</footer>
<script src="viewer.js"></script>
`
