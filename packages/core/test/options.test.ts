import { join } from 'node:path'
import { expect, it } from 'vitest'
import { createProject } from '../../../tests/support/project.ts'
import { createBaker, optionsFromText } from '../src/index.ts'

it('lets later layers win: config file, options, overrides, the call', async () => {
  const root = createProject({
    'conf/svgbake.config.yaml':
      'padding: 1\ntext: keep\nprecision: 1\nviewBox: keep\nfonts: { dirs: [type] }',
  })
  const settings = await createBaker({
    root,
    configFile: 'conf/svgbake.config.yaml',
    padding: 2,
    precision: 2,
    fonts: { system: false },
    overrides: [{ files: 'icons/**', precision: 3, viewBox: 'expand' }],
  }).settings()
  expect(settings.optionsFor(join(root, 'icons/a.svg'), { viewBox: 'crop' })).toMatchObject({
    text: 'keep',
    padding: 2,
    precision: 3,
    viewBox: 'crop',
    fonts: { dirs: [join(root, 'conf/type')], system: false },
  })
  expect(settings.optionsFor(join(root, 'a.svg'))).toMatchObject({ precision: 2, viewBox: 'keep' })
})

it.each([
  ['ts', 'const padding: number = 7\nexport default { padding }'],
  ['mjs', 'export default { padding: 7 }'],
  ['js', 'module.exports = { padding: 7 }'],
  ['json', '{\n\t"padding": 7\n}'],
  ['yaml', 'padding: 7'],
])('finds svgbake.config.%s', async (extension, content) => {
  const settings = await createBaker({
    root: createProject({ [`svgbake.config.${extension}`]: content }),
  }).settings()
  expect(settings.optionsFor(undefined).padding).toBe(7)
})

it.each([
  [{ viewbox: 'crop' }, 'Did you mean "viewBox"?'],
  [{ viewBox: 'corp' }, 'Did you mean "crop"?'],
  [{ fonts: { dir: [] } }, 'There is no option "fonts.dir".\n  Did you mean "dirs"?'],
  [{ frames: { fps: 500 } }, 'frames.fps is 500, and must be a number from 0.1 to 120.'],
  [{ overrides: [{ files: 'none', txt: 'keep' }] }, 'Did you mean "text"?'],
])('refuses %j', async (options, message) => {
  await expect(createBaker({ root: createProject(), ...options }).settings()).rejects.toThrow(
    message,
  )
})

it('reads options from the text of a query', () => {
  expect(
    optionsFromText(
      new URLSearchParams(
        'viewBox=crop&padding=4&fps=24&optimize=false&elements=a,b&fontDir=x&fontDir=y&url',
      ),
    ),
  ).toEqual({
    viewBox: 'crop',
    padding: 4,
    optimize: false,
    elements: ['a', 'b'],
    frames: { fps: 24 },
    fonts: { dirs: ['x', 'y'] },
  })
})
