// Edits an SVG with text under Vite's dev server. It times from the write until the server has given out the new outlines.
import { setTimeout } from 'node:timers/promises'
import { createServer } from 'vite'
import svgbake from '../../dist/vite.js'
import { labels, write } from '../inputs.js'

const [first, ...edits] = labels(12)
write('label.svg', first)
write(
  'main.js',
  "import label from './label.svg?raw'\nconsole.log(label)\nimport.meta.hot.accept()",
)
const server = await createServer({
  configFile: false,
  logLevel: 'error',
  plugins: [svgbake({ cache: false })],
  server: { host: '127.0.0.1', port: 0 },
})
await server.listen()
const { client } = server.environments

/** The code of a module and of all that it imports, as a page would fetch it. */
async function load(url) {
  const { code } = await client.transformRequest(url)
  const imports = [...(await client.moduleGraph.getModuleByUrl(url)).importedModules].filter(
    ({ url }) => /\.js$|\?raw/.test(url),
  )
  return code + (await Promise.all(imports.map((module) => load(module.url))))
}

let announce
const send = client.hot.send
client.hot.send = (...message) => [announce?.(), send(...message)]

await load('/main.js')
const seconds = []
for (const [index, edit] of edits.entries()) {
  await setTimeout(300)
  const start = performance.now()
  await new Promise((resolve, reject) => {
    announce = resolve
    AbortSignal.timeout(10_000).onabort = reject
    write('label.svg', edit)
  })
  if (!(await load('/main.js')).includes(`Chapter ${index + 1}`))
    throw new Error('The update is stale.')
  seconds.push((performance.now() - start) / 1000)
}
await server.close()
console.log(`seconds: ${seconds.sort((a, b) => a - b)[Math.floor(seconds.length / 2)]}`)
