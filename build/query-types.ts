import { mkdir, writeFile } from 'node:fs/promises'

const PLAIN_QUERIES = [
  'bake=true',
  'bake=false',
  'viewBox=repair',
  'viewBox=expand',
  'viewBox=crop',
  'viewBox=keep',
  'text=outline',
  'text=embed',
  'text=smallest',
  'text=keep',
  'optimize=false',
  'optimize=smallest',
  'color=currentColor',
]
const HIGHEST_RATE = 120

/**
 * Declares the imports with one option and no word for their form, each with the type that it has
 * without the option. A pattern may hold only one `*`, so each needs a declaration of its own.
 */
export async function writeQueryTypes(): Promise<void> {
  const rates = Array.from({ length: HIGHEST_RATE }, (_, index) => `fps=${index + 1}`)
  const declare = (ending: string, queries: string[], body: string): string[] =>
    queries.map((query) => `declare module '*${ending}?${query}' {\n${body}\n}\n`)
  const declarations = [
    ...declare(
      '.svg',
      PLAIN_QUERIES,
      "  // @ts-ignore: the app declares it.\n  export { default } from '*.svg'",
    ),
    ...declare('.frames', [...PLAIN_QUERIES, ...rates], "  export { default } from '*.frames'"),
    ...declare('.sprite', PLAIN_QUERIES, "  export { default, symbols } from '*.sprite'"),
  ]
  await mkdir('commonjs', { recursive: true })
  await writeFile('commonjs/queries.d.ts', declarations.join(''))
}
