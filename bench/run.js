// Runs svgbake beside its peers on the same files, and prints ratios, peak memory, bytes and targets.
// usage: npm run bench -- [CASE…] [FOLDER] [--runs N] [--against CHECKOUT]
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { availableParallelism, cpus, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { CASES } from './cases.js'
import { inRepository } from './inputs.js'
import { sizeOf } from './sizes.js'
import { timeProcess } from './timing.js'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '3' }, against: { type: 'string' } },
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
printRow(['Work', 'Contender', 'Seconds', 'Peak MB', 'Ratio', 'Bytes', 'Gzipped', 'Target'])
console.log('|---|---|--:|--:|--:|--:|--:|---|')
for (const name of names.length > 0 ? names : Object.keys(CASES)) {
  const scratch = mkdtempSync(join(tmpdir(), 'svgbake-bench-'))
  try {
    const { title, contenders: own } = CASES[name](scratch, folder)
    const contenders = values.against ? [...own, ...twinsOf(own, values.against)] : own
    const results = await measure(contenders, scratch)
    if (contenders.length === 0) printRow([title, ...Array(7).fill('')])
    for (const [index, { label, target }] of contenders.entries())
      printRow([index === 0 ? title : '', label, ...describe(results[index], results[0], target)])
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}

/** The contenders that run the CLI, with that of another built checkout. */
function twinsOf(contenders, checkout) {
  const cli = resolve(process.env.INIT_CWD ?? '.', checkout, 'dist/cli.js')
  return contenders
    .filter(({ command }) => command[1] === inRepository('dist/cli.js'))
    .map(({ label, command, ...rest }) => ({
      ...rest,
      label: `${label}, the other checkout`,
      command: command.with(1, cli),
      target: undefined,
    }))
}

/** The contenders run in turn, so that a busy moment of the machine does not fall on one alone. */
async function measure(contenders, scratch) {
  const results = contenders.map(() => ({ times: [] }))
  for (let run = 0; run < Number(values.runs); run++) {
    for (const [index, { before, command, output, mayRefuseFiles }] of contenders.entries()) {
      before?.()
      // Watching memory slows a process with many children, so only the first run does, and the median passes over it.
      const isFirst = run === 0
      const { seconds, megabytes } = await timeProcess(command, {
        cwd: scratch,
        watchesMemory: isFirst,
        mayRefuseFiles,
      })
      results[index].times.push(seconds)
      if (isFirst)
        Object.assign(results[index], { megabytes, size: output && sizeOf(scratch, output) })
    }
  }
  return results.map(({ times, ...rest }) => ({
    ...rest,
    seconds: times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)],
  }))
}

/** The cells of a result, measured against the first of its case. */
function describe(result, first, target) {
  const { seconds, megabytes = '', size } = result
  const isFirst = result === first
  const ratio = first.seconds / seconds
  const shareOf = (kind) => size[kind] / first.size[kind]
  const bytes = (kind) => {
    if (!size) return ''
    return size[kind].toLocaleString('en-US') + (isFirst ? '' : ` (${shareOf(kind).toFixed(2)})`)
  }
  const verdict = (text, isMet) => `${text}: ${isMet ? 'met' : 'missed'}`
  const verdicts = []
  if (target?.ratio) verdicts.push(verdict(`${target.ratio}×`, ratio >= target.ratio))
  if (target?.bytes)
    verdicts.push(
      verdict(
        `${target.bytes.toFixed(2)} of the bytes`,
        Math.max(shareOf('raw'), shareOf('gzipped')) <= target.bytes,
      ),
    )
  return [
    seconds.toFixed(seconds < 1 ? 3 : 2),
    megabytes,
    isFirst ? '' : `${ratio.toFixed(2)}×`,
    bytes('raw'),
    bytes('gzipped'),
    verdicts.join('; '),
  ]
}

function printRow(cells) {
  console.log(`| ${cells.join(' | ')} |`)
}
