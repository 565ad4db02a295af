import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'

/** A process and all below it, in bytes. Memory that they share counts once. Only Linux tells. */
function memoryOf(pid) {
  try {
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').match(/\d+/g) ?? [],
    )
    return children.reduce(
      (sum, child) => sum + memoryOf(child),
      /^Pss:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))[1] * 1024,
    )
  } catch {
    return 0
  }
}

/** Wall time from start to exit, unless the process prints `seconds: N` for the part that counts. */
export async function timeProcess([program, ...args], { cwd, watchesMemory, mayRefuseFiles }) {
  const start = performance.now()
  const child = spawn(program, args, { cwd, stdio: ['ignore', 'pipe', 'pipe'] })
  let [output, peak] = ['', 0]
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk) => (output = (output + chunk).slice(-2000)))
  const sampler = watchesMemory
    ? setInterval(() => (peak = Math.max(peak, memoryOf(child.pid))), 100)
    : undefined
  const [code] = await once(child, 'close')
  clearInterval(sampler)
  if (code !== 0 && !(mayRefuseFiles && / baked, /.test(output)))
    throw new Error(`${[program, ...args].join(' ').slice(0, 200)} failed:\n${output}`)
  return {
    seconds: Number(/^seconds: (.+)/m.exec(output)?.[1] ?? (performance.now() - start) / 1000),
    megabytes: peak ? Math.round(peak / 1e6) : undefined,
  }
}
