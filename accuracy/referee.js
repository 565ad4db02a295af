import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { createJiti } from 'jiti'
import puppeteer from 'puppeteer-core'

export const inRepository = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))

export const PICTURES_FOLDER = inRepository('.test-output/accuracy')

const LONGER_SIDE = 800

const FLAGS = [
  '--font-render-hinting=none',
  '--enable-font-subpixel-positioning',
  '--disable-lcd-text',
  '--disable-gpu',
  '--host-resolver-rules=MAP * ~NOTFOUND',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
]

/** The size in pixels at which a box of this shape is drawn. */
export function sizeFor(box) {
  const { width, height } = box ?? { width: 1, height: 1 }
  const scale = LONGER_SIDE / Math.max(width, height)
  return { width: Math.ceil(width * scale), height: Math.ceil(height * scale) }
}

/** A Chromium of its own, which draws and compares. With `fonts.system` off, it sees the baker's fonts alone. */
export async function openReferee(fonts) {
  rmSync(PICTURES_FOLDER, { recursive: true, force: true })
  const scratch = mkdtempSync(join(tmpdir(), 'svgbake-accuracy-'))
  const { path, env } = await findChromium()
  const browser = await puppeteer.launch({
    executablePath: path,
    headless: path.includes('headless') || env ? 'shell' : true,
    args: FLAGS,
    env: { ...process.env, ...env, ...writeFontConfig(fonts, scratch) },
  })
  const page = await browser.newPage()
  await page.addScriptTag({ content: await bundlePageCode() })
  const call = (name, ...args) =>
    page.evaluate((name, args) => window.referee[name](...args), name, args)

  return {
    findInk: (...args) => call('findInk', ...args),
    withRootAttributes: (...args) => call('withRootAttributes', ...args),
    /** Gives same, changed or unreadable. The pictures of a change are left under `name`. */
    async compare(name, ...args) {
      const { verdict, pictures = {} } = await call('compare', ...args)
      for (const [kind, png] of Object.entries(pictures)) {
        mkdirSync(PICTURES_FOLDER, { recursive: true })
        const file = `${name.replace(/[^\w.-]+/g, '-')}.${kind}.png`
        writeFileSync(join(PICTURES_FOLDER, file), png, 'base64')
      }
      return verdict
    },
    async close() {
      await browser.close()
      rmSync(scratch, { recursive: true, force: true })
    },
  }
}

/** The one that svgbake would start. */
async function findChromium() {
  const jiti = createJiti(import.meta.url)
  const { findBrowsers } = await jiti.import(inRepository('packages/browser/src/find.ts'))
  return findBrowsers(process.env.SVGBAKE_BROWSER)[0]()
}

async function bundlePageCode() {
  const { outputFiles } = await build({
    entryPoints: [inRepository('accuracy/page.js')],
    bundle: true,
    globalName: 'referee',
    write: false,
  })
  return outputFiles[0].text
}

/** Gives the variable that names the file. Only Linux reads it. */
function writeFontConfig({ dirs, system, aliases, fallback }, folder) {
  const tag = (name, text) =>
    `<${name}>${text.replace(/&/g, '&amp;').replace(/</g, '&lt;')}</${name}>`
  const lines = [
    tag('cachedir', folder),
    ...dirs.map((dir) => tag('dir', dir)),
    ...(system ? ['<include ignore_missing="yes">/etc/fonts/fonts.conf</include>'] : []),
    ...Object.entries(aliases).map(
      ([from, to]) =>
        `<alias binding="strong">${tag('family', from)}<prefer>${tag('family', to)}</prefer></alias>`,
    ),
    ...fallback.map(
      (font) =>
        `<match><edit name="family" mode="append_last">${tag('string', font.family ?? font)}</edit></match>`,
    ),
    // Hinting would round each glyph's advance to whole pixels.
    '<match target="font"><edit name="hinting"><bool>false</bool></edit></match>',
  ]
  const file = join(folder, 'fonts.conf')
  writeFileSync(file, `<fontconfig>${lines.join('\n')}</fontconfig>`)
  return { FONTCONFIG_FILE: file }
}
