import { createReadStream, createWriteStream, existsSync } from 'node:fs'
import { mkdir, mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { brotliDecompressSync, createBrotliDecompress } from 'node:zlib'
import { escapeText } from '@svgbake/svg'
import { parseTar } from 'nanotar'
import { userCacheFolder } from './download.ts'
import type { Executable } from './find.ts'

/** The package's only binary is for this platform. */
export const HAS_NPM_CHROMIUM = process.platform === 'linux' && process.arch === 'x64'

/**
 * The Chromium of `@sparticuz/chromium`, unpacked once for each user with the libraries and the font that a bare
 * machine lacks. The package's own unpacking is not used: it writes in place to a fixed name in the shared temporary
 * folder, so a second build can start a half-written binary.
 */
export async function npmChromium(): Promise<Executable> {
  const packageFolder = join(
    createRequire(import.meta.url).resolve('@sparticuz/chromium'),
    '../../..',
  )
  const { version } = JSON.parse(await readFile(join(packageFolder, 'package.json'), 'utf8')) as {
    version: string
  }
  const folder = join(await browserFolder(), `chromium-${version}`)
  if (!existsSync(folder)) await unpack(join(packageFolder, 'bin'), folder)
  return {
    path: join(folder, 'chromium'),
    origin: 'npm',
    env: {
      LD_LIBRARY_PATH: [join(folder, 'lib'), process.env.LD_LIBRARY_PATH]
        .filter(Boolean)
        .join(delimiter),
      FONTCONFIG_FILE: join(folder, 'fonts.conf'),
    },
  }
}

/** The user's cache folder, or a private temporary one where there is no home to write to. */
async function browserFolder(): Promise<string> {
  const folder = userCacheFolder()
  return mkdir(folder, { recursive: true }).then(
    () => folder,
    () => mkdtemp(join(tmpdir(), 'svgbake-')),
  )
}

async function unpack(archives: string, folder: string): Promise<void> {
  const draft = await mkdtemp(`${folder}.`)
  try {
    await pipeline(
      createReadStream(join(archives, 'chromium.br')),
      createBrotliDecompress({ chunkSize: 1 << 20 }),
      createWriteStream(join(draft, 'chromium'), { mode: 0o755 }),
    )
    for (const archive of ['al2023', 'fonts', 'swiftshader']) {
      for (const { name, type, data } of parseTar(
        brotliDecompressSync(await readFile(join(archives, `${archive}.tar.br`))),
      )) {
        if (type !== 'file' || !data) continue
        await mkdir(dirname(join(draft, name)), { recursive: true })
        await writeFile(join(draft, name), data, { mode: 0o755 })
      }
    }
    await writeFile(join(draft, 'fonts.conf'), fontConfig(folder))
    await rename(draft, folder)
  } catch (error) {
    // Another build may have finished first.
    if (!existsSync(folder)) throw error
  } finally {
    await rm(draft, { recursive: true, force: true })
  }
}

/** Chromium cannot lay out any text without one installed font. Outlines never use it: their fonts are loaded as bytes. */
function fontConfig(folder: string): string {
  return `<fontconfig><dir>${escapeText(join(folder, 'fonts'))}</dir><cachedir>${escapeText(join(folder, 'font-cache'))}</cachedir></fontconfig>`
}
