// Assembles animations cold, each in a process of its own, and prints ratios. Run it after a build.
//   node bench/frames.js [SHORT LONG]   how time and memory grow with the number of frames (200 and 2000)
//   node bench/frames.js FOLDER         beside svgo's default preset on each frame in turn
import { execFileSync } from 'node:child_process'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** About 10 KB: the same hills in every frame, and a gradient and a flock of its own. */
function frame(number) {
  const wobble = seed => Number((Math.sin(number * 12.9 + seed * 78.2) * 9).toFixed(3))
  const hills = Array.from({ length: 20 }, (_, index) => `<circle cx="${index * 20}" cy="300" r="${30 + index}" fill="hsl(${90 + index * 3} 50% 40%)"/>`)
  const birds = Array.from({ length: 30 }, (_, bird) => {
    const curves = Array.from({ length: 6 }, (_, curve) => `c${[0, 1, 2, 3, 4, 5].map(axis => wobble(bird * 36 + curve * 6 + axis)).join(' ')}`)
    return `<path fill="hsl(${bird * 12} 60% 30%)" d="M${(bird * 37 + number) % 400} ${20 + bird * 7}${curves.join('')}z"/>`
  })
  const sky = `<linearGradient id="sky"><stop stop-color="hsl(${number % 360} 60% 80%)"/><stop offset="1" stop-color="#fff"/></linearGradient><rect width="400" height="300" fill="url(#sky)"/>`
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 300">${sky}${hills.join('')}${birds.join('')}</svg>`
}

/** The CPU time and memory of all processes below one, which here are Chromium's. Only Linux tells. */
function usageBelow(pid) {
  const total = { seconds: 0, megabytes: 0 }
  try {
    for (const child of readdirSync(`/proc/${pid}/task`).flatMap(task => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').match(/\d+/g) ?? [])) {
      const ticks = readFileSync(`/proc/${child}/stat`, 'utf8').split(') ').at(-1).split(' ').slice(11, 15)
      const below = usageBelow(child)
      total.seconds += below.seconds + ticks.reduce((sum, count) => sum + count / 100, 0)
      // Pages that processes share are counted once.
      total.megabytes += below.megabytes + (/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${child}/smaps_rollup`, 'utf8'))?.[1] ?? 0) / 1024
    }
  }
  catch {
    // A process has ended meanwhile, or this is not Linux.
  }
  return total
}

const TOOLS = {
  async svgbake(folder) {
    const baker = (await import('../dist/index.js')).createBaker({ cache: false, configFile: false })
    return { bytes: Buffer.byteLength((await baker.assemble(folder)).svg), close: baker.close }
  },
  async svgo(folder) {
    const { optimize } = await import('svgo')
    const files = readdirSync(folder).filter(name => /\.svg$/i.test(name))
    return { bytes: files.reduce((sum, name) => sum + Buffer.byteLength(optimize(readFileSync(join(folder, name), 'utf8')).data), 0) }
  },
}

async function measureHere(tool, folder) {
  let chromiumMB = 0
  const sample = () => chromiumMB = Math.max(chromiumMB, usageBelow(process.pid).megabytes)
  const timer = setInterval(sample, 2000)
  const { bytes, close } = await TOOLS[tool](folder)
  clearInterval(timer)
  sample()
  const chromiumSeconds = usageBelow(process.pid).seconds
  await close?.()
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage()
  const nodeSeconds = (userCPUTime + systemCPUTime) / 1e6
  return { seconds: process.uptime(), cpuSeconds: nodeSeconds + chromiumSeconds, nodeSeconds, nodeMB: maxRSS / 1024, chromiumMB, bytes }
}

const measure = (tool, folder) => JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), '--here', tool, folder]))

function measureGenerated(count) {
  const folder = mkdtempSync(join(tmpdir(), 'svgbake-bench-'))
  try {
    for (let number = 1; number <= count; number++) writeFileSync(join(folder, `${number}.svg`), frame(number))
    return measure('svgbake', folder)
  }
  finally {
    rmSync(folder, { recursive: true })
  }
}

function print(rows) {
  const [[, first], [, second]] = rows
  const mapValues = (row, change) => Object.fromEntries(Object.keys(row).map(key => [key, Number(change(key).toFixed(1))]))
  console.table(Object.fromEntries([...rows.map(([name, row]) => [name, mapValues(row, key => row[key])]), ['ratio', mapValues(first, key => second[key] / first[key])]]))
}

const [first = '200', second = '2000', third] = process.argv.slice(2)
if (first === '--here') console.log(JSON.stringify(await measureHere(second, third)))
else if (existsSync(first)) print(Object.keys(TOOLS).map(tool => [tool, measure(tool, first)]))
else print([first, second].map(count => [`${count} frames`, measureGenerated(Number(count))]))
