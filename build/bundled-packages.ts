import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { mkdir } from 'node:fs/promises'
import { isBuiltin } from 'node:module'
import { join } from 'node:path'
import type { Metafile, Plugin } from 'esbuild'

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/

/** The folders of the packages that any of the builds has bundled. */
const bundled = new Set<string>()

export function noteBundledPackages({ outputs }: Metafile): void {
  for (const { inputs } of Object.values(outputs)) {
    for (const file of Object.keys(inputs)) {
      const folder = PACKAGE_FOLDER.exec(file)?.[0]
      if (folder) bundled.add(folder)
    }
  }
}

/** Writes the licences of all that is bundled into dist. The builds run side by side, and the last to end lists all. */
export const bundledPackages: Plugin = {
  name: 'bundled-packages',
  setup(build) {
    build.onEnd(async ({ metafile }) => {
      if (!metafile) return
      refuseBorrowedDependencies(metafile)
      noteBundledPackages(metafile)
      await mkdir('dist', { recursive: true })
      const notices = [...bundled].map(noticeOf).sort()
      const heading = '# Bundled packages\n\nThe files in this folder include code from these.\n\n'
      writeFileSync('dist/THIRD-PARTY-LICENSES.md', heading + notices.join('\n'))
    })
  },
}

/** tsup leaves every import of one of our dependencies to Node, even where a bundled package wants another version. */
function refuseBorrowedDependencies({ inputs }: Metafile): void {
  for (const [file, { imports }] of Object.entries(inputs)) {
    if (!PACKAGE_FOLDER.test(file)) continue
    const borrowed = imports.find(
      ({ external, path }) => external && /^[@\w]/.test(path) && !isBuiltin(path),
    )
    if (borrowed)
      throw new Error(`${file} would get our version of ${borrowed.path}. Add that to noExternal.`)
  }
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim()
  const { name, version } = JSON.parse(read('package.json')) as { name: string; version: string }
  const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|notice)/i.test(file))
  if (files.length === 0)
    throw new Error(`${name} has no licence file to bundle with it. Make it a dependency.`)
  return `## ${name} ${version}\n\n${files.map(read).join('\n\n')}\n`
}
