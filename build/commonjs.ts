import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { basename } from 'node:path'

/** Outside dist, where tsup removes every declaration that it did not write. */
const FOLDER = 'commonjs'

/**
 * Writes what the `require` conditions of package.json name. Node can require the ES modules themselves, and these
 * files do just that, but TypeScript's `node16` setting needs to see CommonJS. A host's entry is its function.
 */
export async function writeCommonJs(hosts: string[]): Promise<void> {
  const { exports } = JSON.parse(await readFile('package.json', 'utf8')) as {
    exports: Record<string, { require?: unknown }>
  }
  const names = Object.values(exports).flatMap(({ require }) =>
    typeof require === 'string' ? basename(require, '.cjs') : [],
  )
  await mkdir(FOLDER, { recursive: true })
  for (const name of ['client', 'assets'])
    await writeFile(`${FOLDER}/${name}.d.cts`, `/// <reference path="../${name}.d.ts" />\n`)
  for (const name of new Set(names)) {
    const module = `'../dist/${name}.js'`
    const types = hosts.includes(name)
      ? `import type plugin from ${module} with { 'resolution-mode': 'import' }\n\ndeclare const svgbake: typeof plugin\nexport = svgbake\n`
      : `// @ts-ignore: Node requires ES modules, which only newer settings of TypeScript know.\nexport * from ${module}\n`
    await writeFile(`${FOLDER}/${name}.cjs`, `module.exports = require(${module})\n`)
    await writeFile(`${FOLDER}/${name}.d.cts`, types)
  }
}
