// Writes the list of Fontsource's families, so that a build can name a package without asking the network.
// Run `node build/fontsource-families.js` before a release.
import { execSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseTarGzip } from 'nanotar'

/** Fontsource makes its packages of Google's fonts from this one. At 57 MB it is no dependency. */
const SOURCE = 'google-font-metadata'

/** Widely used packages of fonts that Google does not serve, or no longer does. */
const OTHERS =
  `aileron apfel-grotezk clear-sans comic-mono commit-mono cooper-hewitt dejavu-mono dejavu-sans firago
fredoka-one geist-sans ia-writer-mono ia-writer-quattro iosevka metropolis monaspace-neon noto-mono open-sauce-one
open-sauce-sans opendyslexic pretendard source-sans-pro source-serif-pro uncut-sans`.split(/\s+/)

const folder = mkdtempSync(join(tmpdir(), 'fontsource-families-'))
const packed = execSync(`npm pack ${SOURCE} --silent`, { cwd: folder, encoding: 'utf8' }).trim()
const files = await parseTarGzip(readFileSync(join(folder, packed)))
rmSync(folder, { recursive: true })

const read = (path) => JSON.parse(files.find(({ name }) => name === `package/${path}`).text)
const idsIn = (...names) => names.flatMap((name) => Object.keys(read(`data/${name}.json`)))
const wrap = (ids) =>
  [...new Set(ids)]
    .sort()
    .join(' ')
    .replace(/(.{1,100})(?: |$)/g, '$1\n')

writeFileSync(
  new URL('../packages/fonts/src/fontsource-families.ts', import.meta.url),
  `// Made by build/fontsource-families.js from ${SOURCE} ${read('package.json').version} (MIT), by Fontsource.

/** The packages in the scope \`@fontsource\`. */
export const STATIC_IDS = \`
${wrap([...idsIn('google-fonts-v1', 'icons-static'), ...OTHERS])}\`

/** The packages in the scope \`@fontsource-variable\`. */
export const VARIABLE_IDS = \`
${wrap(idsIn('variable', 'icons-variable'))}\`
`,
)
