// Runs svgbake beside its peers on the same files, and prints ratios and peak memory.
// usage: npm run bench -- [CASE…] [FOLDER] [--runs N]
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { availableParallelism, cpus, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { CASES } from './cases.js'
import { timeProcess } from './timing.js'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '3' } },
})
const names = positionals.filter((word) => word in CASES)
const [folder] = positionals
  .filter((word) => !(word in CASES))
  .map((word) => resolve(process.env.INIT_CWD ?? '.', word))
if (folder && !existsSync(folder))
  throw new Error(`${folder} is neither a folder nor one of ${Object.keys(CASES).join(', ')}.`)

console.log(
  `${availableParallelism()} × ${cpus()[0]?.model}, Node ${process.version}, the median of ${values.runs} runs\n`,
)
console.log('| Work | Contender | Seconds | Peak MB | Ratio |\n|---|---|--:|--:|--:|')
for (const name of names.length > 0 ? names : Object.keys(CASES)) {
  const scratch = mkdtempSync(join(tmpdir(), 'svgbake-bench-'))
  try {
    const { title, contenders } = CASES[name](scratch, folder)
    const results = contenders.map(() => [])
    // Watching memory slows a process with many children, so only the first run does, and the median passes over it.
    // In turn, so that a busy moment of the machine does not fall on one contender alone.
    for (let run = 0; run < Number(values.runs); run++) {
      for (const [index, { before, command }] of contenders.entries()) {
        before?.()
        results[index].push(await timeProcess(command, scratch, run === 0))
      }
    }
    const medians = results.map(
      (runs) => runs.toSorted((a, b) => a.seconds - b.seconds)[Math.floor(runs.length / 2)],
    )
    contenders.forEach(({ label }, index) => {
      const [{ seconds }, { megabytes }] = [medians[index], results[index][0]]
      const ratio = index === 0 ? '' : `${(medians[0].seconds / seconds).toFixed(2)}×`
      console.log(
        `| ${index === 0 ? title : ''} | ${label} | ${seconds.toFixed(seconds < 1 ? 3 : 2)} | ${megabytes ?? ''} | ${ratio} |`,
      )
    })
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}
