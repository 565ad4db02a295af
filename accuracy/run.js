// Bakes folders of SVG files, and has a Chromium of its own say what has changed. See accuracy/README.md.
import { existsSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import glob from 'fast-glob'
import { createBaker } from '../dist/index.js'
import { inRepository, openReferee, PICTURES_FOLDER } from './referee.js'
import { tryBox, tryFrames, tryOptimising, tryText } from './trials.js'

const ICON_SETS = {
  'flag-icons': 'node_modules/flag-icons/flags',
  'lucide-static': 'node_modules/lucide-static/icons',
}
const WRONG = ['changed', 'wrong']
const GOOD = ['same', 'outlined', 'right']

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { config: { type: 'string' }, every: { type: 'string', default: '1' } },
})
const fromCaller = (path) => resolve(process.env.INIT_CWD ?? '.', path)
const every = Number(values.every)
if (!Number.isInteger(every) || every < 1) stop('--every needs a whole number of 1 or more.')

const sets = positionals.length
  ? positionals.map((path) => findSet(basename(fromCaller(path)), fromCaller(path)))
  : Object.entries(ICON_SETS).map(([name, path]) => findSet(name, inRepository(path)))

const baker = createBaker({
  configFile: values.config ? fromCaller(values.config) : false,
  cache: false,
})
const referee = await openReferee((await baker.settings()).optionsFor(undefined).fonts)
const exceptions = []
try {
  const drawings = sets.filter(({ isAnimation }) => !isAnimation)
  const animations = sets.filter(({ isAnimation }) => isAnimation)
  const headings = ['Source', 'svgo', 'Its pictures', 'svgbake', 'Its pictures', 'Text', 'Boxes']
  await printTable(['Set', 'Files', ...headings], drawings, rowOfDrawings)
  await printTable(['Animation', 'Source', 'svgbake', 'Frames'], animations, rowOfAnimation)
  if (exceptions.length > 0) console.log(exceptions.join('\n'))
  if (existsSync(PICTURES_FOLDER))
    console.log(`\nThe pictures that differ are in ${PICTURES_FOLDER}`)
} finally {
  await Promise.all([baker.close(), referee.close()])
}

function stop(message) {
  console.error(message)
  process.exit(2)
}

function findSet(name, folder) {
  const isAnimation = folder.endsWith('.frames')
  const files = glob
    .sync(isAnimation ? '*.svg' : '**/*.svg', { cwd: folder })
    .sort(new Intl.Collator('en', { numeric: true }).compare)
    .filter((_, index) => isAnimation || index % every === 0)
    .map((path) => ({ name: `${name}/${path}`, file: join(folder, path) }))
  if (files.length === 0) stop(`There are no .svg files in ${folder}.`)
  return { name, folder, files, isAnimation }
}

async function printTable(headings, items, rowOf) {
  if (items.length === 0) return
  const print = (cells) =>
    console.log(`| ${cells.map((cell) => cell.toLocaleString('en')).join(' | ')} |`)
  print(headings)
  print(headings.map(() => '---'))
  for (const item of items) print(await rowOf(item))
  console.log()
}

async function rowOfDrawings({ name, files }) {
  const tools = { baker, referee }
  const results = []
  for (const drawing of files) {
    const [optimised, text, box] = await Promise.all(
      [tryOptimising, tryText, tryBox].map((trial) => trial(drawing, tools)),
    )
    record(drawing, 'picture', optimised.svgbake.verdict)
    record(drawing, 'text', text)
    record(drawing, 'box', box)
    results.push({ ...optimised, text, box })
  }
  const cellsOf = (tool) => [
    sumOf(results.map((result) => result[tool].bytes)),
    count(results.map((result) => result[tool].verdict)),
  ]
  return [
    name,
    files.length,
    sumOf(results.map(({ bytes }) => bytes)),
    ...cellsOf('svgo'),
    ...cellsOf('svgbake'),
    count(results.map(({ text }) => text)),
    count(results.map(({ box }) => box)),
  ]
}

async function rowOfAnimation({ name, folder, files }) {
  const { sourceBytes, bytes, verdicts } = await tryFrames(folder, files, { baker, referee })
  verdicts.forEach((verdict, index) => record(files[index], 'frame', verdict))
  return [name, sourceBytes, bytes, count(verdicts)]
}

/** Lists what svgbake has not got right, and fails the run for what it has got wrong. */
function record({ name }, subject, verdict) {
  if (verdict && !GOOD.includes(verdict)) exceptions.push(`${name}: ${subject} ${verdict}`)
  if (WRONG.includes(verdict)) process.exitCode = 1
}

function sumOf(numbers) {
  return numbers.reduce((sum, number) => sum + number, 0)
}

/** Such as "540 same, 2 changed". */
function count(verdicts) {
  const counts = new Map()
  for (const verdict of verdicts.filter(Boolean))
    counts.set(verdict, (counts.get(verdict) ?? 0) + 1)
  const ranked = [...counts].sort((a, b) => b[1] - a[1])
  return ranked.map(([verdict, number]) => `${number.toLocaleString('en')} ${verdict}`).join(', ')
}
