import { spawnSync } from 'node:child_process'
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { decompress } from 'woff2-encoder'
import {
  effects,
  flock,
  icons,
  inRepository,
  labels,
  pick,
  readDrawings,
  readTextlessDrawings,
  svg,
  times,
  tracedFrames,
  write,
  writeDrawings,
} from './inputs.js'

const svgbake = (...args) => [process.execPath, inRepository('dist/cli.js'), ...args]
const script = (name, ...args) => [
  process.execPath,
  inRepository(`bench/contenders/${name}.js`),
  ...args,
]
const emptying =
  (scratch, ...folders) =>
  () =>
    folders.forEach((folder) => rmSync(join(scratch, folder), { recursive: true, force: true }))

/** Ten times the work takes at most ten times as long. */
const LINEAR = { ratio: 0.1 }

/** The peers read no WOFF2. */
const FONTS = await Promise.all(
  ['arimo', 'tinos'].map(async (name) => [
    name,
    await decompress(
      readFileSync(
        inRepository(`node_modules/@fontsource/${name}/files/${name}-latin-400-normal.woff2`),
      ),
    ),
  ]),
)

/**
 * Each case writes its input into `scratch`, where the commands run, and lists its contenders. A ratio tells how many
 * times as fast one is as the first. `folder` replaces the case's own drawings. The bytes of a contender's `output` are
 * counted, and its `target` is what the project aims at.
 */
export const CASES = {
  files(scratch, folder) {
    if (!folder) return { title: 'Your own files: give a folder', contenders: [] }
    const { length } = writeDrawings(join(scratch, 'in'), readTextlessDrawings(folder))
    const baking = (label, target, ...flags) => ({
      label,
      target,
      before: emptying(scratch, 'out', 'node_modules'),
      command: svgbake('bake', 'in', '-o', 'out', ...flags),
      output: 'out',
      mayRefuseFiles: true,
    })
    return {
      title: `${length} of your files, without text`,
      contenders: [
        {
          label: 'svgo',
          before: emptying(scratch, 'out'),
          command: script('svgo', 'in', 'out'),
          output: 'out',
        },
        baking('svgbake, cold', { ratio: 1, bytes: 1 }),
        { ...baking('svgbake, warm'), before: emptying(scratch, 'out') },
        baking('svgbake, cold, as images', { ratio: 1, bytes: 1 }, '--usage', 'image'),
        baking('svgbake, cold, smallest', undefined, '--optimize', 'smallest'),
      ],
    }
  },
  icons(scratch, folder) {
    const { length } = writeDrawings(
      join(scratch, 'in'),
      folder ? readDrawings(folder) : icons(1000),
    )
    return {
      title: `${length} icons`,
      contenders: [
        {
          label: 'svgo',
          before: emptying(scratch, 'out'),
          command: script('svgo', 'in', 'out'),
          output: 'out',
        },
        {
          label: 'svgbake, cold',
          target: { ratio: 2 },
          output: 'out',
          before: emptying(scratch, 'out', 'node_modules'),
          command: svgbake('bake', 'in', '-o', 'out'),
        },
        {
          label: 'svgbake, warm, with no browser to start',
          target: { ratio: 8 },
          before: emptying(scratch, 'out'),
          command: withoutBrowser(scratch, 'bake', 'in', '-o', 'out'),
        },
      ],
    }
  },
  vite(scratch, folder) {
    const names = writeDrawings(join(scratch, 'in'), folder ? readDrawings(folder) : icons(500))
    write(
      join(scratch, 'main.js'),
      `${names.map((name, index) => `import i${index} from './in/${name}'\n`).join('')}console.log(${names.map((_, index) => `i${index}`)})`,
    )
    return {
      title: `A Vite build of ${names.length} icons`,
      contenders: [
        {
          label: 'vite-svg-loader with svgo, as components',
          command: script('vite-build', 'vite-svg-loader'),
        },
        {
          label: 'svgbake, cold',
          before: emptying(scratch, 'node_modules'),
          command: script('vite-build', 'svgbake'),
        },
        { label: 'svgbake, warm', command: script('vite-build', 'svgbake') },
        {
          label: 'svgbake, warm, then vite-svg-loader without svgo',
          command: script('vite-build', 'both'),
        },
      ],
    }
  },
  idle(scratch) {
    times(200, (index) => write(join(scratch, `${index}.js`), `export default ${index}`))
    write(
      join(scratch, 'main.js'),
      times(200, (index) => `import i${index} from './${index}.js'\nconsole.log(i${index})\n`).join(
        '',
      ),
    )
    return {
      title: 'A Vite build with no SVG',
      contenders: [
        { label: 'no plugin', command: script('vite-build', 'none') },
        { label: 'svgbake', command: script('vite-build', 'svgbake') },
      ],
    }
  },
  edit() {
    return {
      title: 'One edited SVG with text, in dev',
      contenders: [{ label: 'svgbake', command: script('vite-edit') }],
    }
  },
  boxes(scratch, folder) {
    const { length } = writeDrawings(
      join(scratch, 'in'),
      folder ? readDrawings(folder) : effects(200),
    )
    return {
      title: `Boxes of ${length} drawings`,
      contenders: [
        { label: 'the whole region at 24 px a unit', command: script('whole-region', 'in') },
        {
          label: 'svgbake',
          command: svgbake('bbox', 'in', '--json', '--no-elements', '--no-cache'),
        },
      ],
    }
  },
  text(scratch, folder) {
    const names = writeDrawings(join(scratch, 'in'), folder ? readDrawings(folder) : labels(200))
    for (const [name, bytes] of FONTS) write(join(scratch, `fonts/${name}.ttf`), bytes)
    write(
      join(scratch, 'fonts.conf'),
      '<fontconfig><dir prefix="cwd">fonts</dir><cachedir prefix="cwd">font-cache</cachedir></fontconfig>',
    )
    const inkscape = [
      'env',
      `FONTCONFIG_FILE=${join(scratch, 'fonts.conf')}`,
      'inkscape',
      '--export-text-to-path',
      '--export-plain-svg',
      '--export-type=svg',
    ]
    const hasInkscape = spawnSync('inkscape', ['--version']).status === 0
    const contenders = [
      ...(hasInkscape
        ? [
            {
              label: 'Inkscape, a call a file',
              command: [
                'sh',
                '-c',
                `for file in in/*.svg; do ${inkscape.join(' ')} -o out.svg $file || exit; done`,
              ],
            },
          ]
        : []),
      ...(hasInkscape
        ? [
            {
              label: 'Inkscape, one call',
              before: () =>
                writeDrawings(join(scratch, 'copies'), readDrawings(join(scratch, 'in'))),
              command: [...inkscape, ...names.map((name) => `copies/${name}`)],
            },
          ]
        : []),
      { label: 'resvg-js, with no check', command: script('resvg', 'in', 'out') },
      {
        label: 'svgbake',
        command: svgbake(
          'bake',
          'in',
          '-o',
          'out',
          '--no-cache',
          '--font-dir',
          'fonts',
          '--missing-font',
          'fallback',
        ),
      },
    ]
    return { title: `Text of ${names.length} files`, contenders }
  },
  frames(scratch, folder) {
    const { length } = writeDrawings(
      join(scratch, 'in'),
      folder ? readDrawings(folder) : tracedFrames(36),
    )
    return {
      title: `${length} traced frames`,
      contenders: [
        { label: 'svgo on each', command: script('svgo', 'in', 'out'), output: 'out' },
        {
          label: 'svgbake frames',
          // 2.5 times as fast as svg2fbf on its anime, where svgo takes about 0.85 of svg2fbf's time.
          target: folder && { ratio: 2.1 },
          output: 'out.fbf.svg',
          command: svgbake('frames', 'in', '-o', 'out.fbf.svg', '--no-cache'),
        },
      ],
    }
  },
  'many-frames'(scratch) {
    const counts = [200, 2000]
    for (const count of counts) writeDrawings(join(scratch, `${count}`), flock(count))
    return {
      title: 'Ten times the frames',
      contenders: counts.map((count, index) => ({
        label: `${count} frames`,
        target: index > 0 ? LINEAR : undefined,
        command: svgbake('frames', `${count}`, '-o', 'out.fbf.svg', '--no-cache'),
      })),
    }
  },
  'many-icons': (scratch, folder) =>
    growth(scratch, 'Ten times the icons', [1000, 10_000], 'icons', (count) =>
      folder ? pick(readDrawings(folder), count) : icons(count),
    ),
  'large-file': (scratch) =>
    growth(scratch, 'Ten times the file', [1, 10], 'MB', (megabytes) => [
      svg(
        times(
          megabytes * 12_500,
          (index) =>
            `<path fill="#${((index * 7919) % 4096).toString(16).padStart(3, 0)}" d="M${((index * 0.618) % 190).toFixed(4)} ${((index * 0.414) % 190).toFixed(4)}c1.25 3.5 4.125 2.75 6.5 .25l-2.5 4.75z"/>`,
        ).join('\n'),
      ),
    ]),
}

function withoutBrowser(scratch, ...args) {
  write(join(scratch, 'no-browser.json'), '{ "browser": { "executablePath": "none" } }')
  return svgbake(...args, '--config', 'no-browser.json')
}

function growth(scratch, title, sizes, unit, drawingsOf) {
  for (const size of sizes) writeDrawings(join(scratch, `${size}`), drawingsOf(size))
  return {
    title,
    contenders: sizes.map((size, index) => ({
      label: `${size} ${unit}`,
      target: index > 0 ? LINEAR : undefined,
      before: emptying(scratch, 'out', 'node_modules'),
      command: svgbake('bake', `${size}`, '-o', 'out'),
    })),
  }
}
