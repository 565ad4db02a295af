import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { extname, join } from 'node:path'
import { decodeText } from '@svgbake/svg/decode'
import { messageOf, SvgbakeError } from '@svgbake/svg/problems'
import type * as Jiti from 'jiti'

const EXTENSIONS = ['ts', 'mjs', 'js', 'json', 'yaml', 'yml']

/** The names that a config file may have, the strongest first. */
export function configFilesIn(root: string): string[] {
  return EXTENSIONS.map((extension) => join(root, `svgbake.config.${extension}`))
}

export function findConfigFile(root: string): string | undefined {
  return configFilesIn(root).find(existsSync)
}

export async function readConfigFile(file: string): Promise<unknown> {
  try {
    const source = decodeText(await readFile(file)).replace(/\r\n?/g, '\n')
    // YAML holds JSON, and its parser names the line of a fault.
    if (/^\.(?:json|ya?ml)$/i.test(extname(file)))
      return ((await import('yaml')).parse(source) as unknown) ?? {}
    // webpack's persistent cache follows every import of a plugin, and warns of the computed one in
    // jiti's ES module.
    const { createJiti } = createRequire(import.meta.url)('jiti') as typeof Jiti
    // Transformed even where Node could import it, since Node would never read an edited file
    // again.
    const loaded = await createJiti(file, { moduleCache: false }).evalModule(source, {
      filename: file,
      async: true,
      forceTranspile: true,
    })
    return (loaded as { default?: unknown }).default ?? loaded
  } catch (error) {
    throw new SvgbakeError(
      {
        code: 'BAD_CONFIG',
        message: `The config file cannot be read: ${messageOf(error)}`,
        remedy: 'Correct the file or its path.',
        file,
      },
      { cause: error },
    )
  }
}
