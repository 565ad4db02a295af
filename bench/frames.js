// Assembles a short and a long animation, each in a process of its own, and prints how time and memory grow.
// usage: node bench/frames.js [SHORT LONG], after a build
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createBaker } from '../dist/index.js'

/** The same hills in every frame, and a ball in a new place. */
function frame(number) {
  const hills = Array.from({ length: 20 }, (_, index) => `<circle cx="${index * 20}" cy="300" r="${30 + index}" fill="hsl(${90 + index * 3} 50% 40%)"/>`)
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 300">${hills.join('')}<circle cx="${number % 400}" cy="${40 + number % 151}" r="20" fill="red"/></svg>`
}

async function measure(count) {
  const folder = mkdtempSync(join(tmpdir(), 'svgbake-bench-'))
  const baker = createBaker({ cache: false, configFile: false })
  try {
    for (let number = 1; number <= count; number++) writeFileSync(join(folder, `${number}.svg`), frame(number))
    const start = performance.now()
    const { svg } = await baker.assemble(folder)
    return { frames: count, seconds: Math.round(performance.now() - start) / 1000, nodeMegabytes: Math.round(process.resourceUsage().maxRSS / 1024), bytes: svg.length }
  }
  finally {
    await baker.close()
    rmSync(folder, { recursive: true })
  }
}

const [first = '200', second = '2000'] = process.argv.slice(2)
if (first === '--one') {
  console.log(JSON.stringify(await measure(Number(second))))
}
else {
  const [short, long] = [first, second].map(count => JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), '--one', count])))
  console.table({ short, long, ratio: Object.fromEntries(Object.keys(short).map(key => [key, Number((long[key] / short[key]).toFixed(1))])) })
}
