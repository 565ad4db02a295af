import { execFileSync } from 'node:child_process'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, it } from 'vitest'
import { createProject, REPOSITORY, svg } from './support/project.ts'

const DRAWINGS = {
  plain: svg('\n<g fill="#FF0000"><rect width="10.000" height="10"/></g>'),
  warning: svg('<use href="other.svg#part"/>'),
  linked: svg('<image href="dot.svg" width="9" height="9"/>'),
  malformed: svg('<g>'),
}

/** Bakes the drawings alone, and again after enough other work to start a thread. It never closes its baker. */
const SCRIPT = `
import { once } from 'node:events'
import { createBaker } from ${JSON.stringify(pathToFileURL(join(REPOSITORY, 'dist/index.js')))}
const baker = createBaker({ cache: false })
async function bakeAll() {
  const results = []
  for (const name of ${JSON.stringify(Object.keys(DRAWINGS))})
    results.push(await baker.bake({ file: name + '.svg' }).catch(({ problem }) => problem))
  return results.map((result) => ({ ...result, milliseconds: 0 }))
}
const alone = await bakeAll()
const keepAlive = setInterval(() => {}, 1000)
const started = once(process, 'worker')
for (let count = 0; count < 2; count++) await baker.bake({ svg: '<svg viewBox="0 0 1 1"><!--' + 'x'.repeat(4e6) + '--></svg>' })
const [worker] = await started
await once(worker, 'message')
clearInterval(keepAlive)
const answers = []
worker.on('message', ({ result }) => answers.push(result !== undefined))
console.log(JSON.stringify({ alone, shared: await bakeAll(), answers }))
`

it.runIf(availableParallelism() > 1)(
  'shares a large build with a thread, which gives the same results',
  () => {
    const files = Object.entries(DRAWINGS).map(([name, markup]) => [`${name}.svg`, markup])
    const root = createProject({
      ...Object.fromEntries(files),
      'dot.svg': DRAWINGS.plain,
      'main.mjs': SCRIPT,
    })
    const output = execFileSync(process.execPath, ['main.mjs'], { cwd: root, timeout: 60_000 })
    const { alone, shared, answers } = JSON.parse(output)
    expect(alone).toMatchObject([
      { svg: expect.stringContaining('fill="red"') },
      { warnings: [{ code: 'BAD_LINK', file: join(root, 'warning.svg') }] },
      { dependencies: [join(root, 'linked.svg'), join(root, 'dot.svg')] },
      { code: 'MALFORMED_XML' },
    ])
    expect(shared).toEqual(alone)
    expect(answers).toEqual([true, true, false, false])
  },
)
