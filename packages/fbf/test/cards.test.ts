import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { expectSamePicture } from '../../../tests/support/pictures.ts'
import { createProject, fixture, svgbake, writeFiles } from '../../../tests/support/project.ts'
import { readCard } from '../src/card.ts'
import { assemble, baker, root, square, still } from './animations.ts'

test('a card of version 0.1 gives the animation that it gave then', async () => {
  const [now, then] = [
    await baker.assemble(fixture('fbf-0.1/ball.yaml')),
    { svg: readFileSync(fixture('fbf-0.1/ball.fbf.svg'), 'utf8') },
  ]
  expect(now.warnings).toEqual([])
  for (const part of [
    /<animate .*?>/,
    /<dc:title>.*<\/dc:date>/,
    /<fbf:episodeNumber>.*<\/fbf:keywords>/,
  ])
    expect(now.svg).toContain(part.exec(then.svg)[0])
  for (const number of [1, 2, 3]) await expectSamePicture(still(now, number), still(then, number))
})

test('values are read as svg2fbf reads them, and text stays as it is written', () => {
  const { card, errors, warnings } = readCard(
    'metadata: {title: 1.10, language: no, episode_number: 007}\ngeneration_parameters: {play_on_click: yes, speed: 1, speed: "8", digits: 5, filename: 1}',
  )
  expect([errors, warnings.length]).toEqual([[], 1])
  expect(card).toEqual({
    filename: '1',
    options: {
      metadata: { title: '1.10', language: 'no', episode_number: '007' },
      playOnClick: true,
      fps: 8,
      digits: 5,
    },
  })
})

const CARD =
  'metadata:\r\n  title: Café\r\ngeneration_parameters:\r\n  frames: [art\\é.svg, art\\a.svg, art\\é.svg]\r\n'

test.each([
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${CARD}`)],
  ['UTF-16', Buffer.from(`\uFEFF${CARD}`, 'utf16le')],
  ['Windows-1252', Buffer.from(CARD, 'latin1')],
])('a card from Windows reads, in %s', async (_, card) => {
  writeFiles(root, {
    'art/é.svg': square('red'),
    'art/a.svg': square('blue'),
    'windows.yaml': card,
  })
  expect(await baker.assemble('windows.yaml')).toMatchObject({
    frameCount: 3,
    svg: expect.stringContaining('<dc:title>Café<'),
  })
})

test.each([
  ['', '2026-01-05 10:30', '2026-01-05T10:30'],
  ['', '05/01/2026', '1970-01-01T00:00'],
  ['86400', '2026-01-05', '1970-01-02T00:00'],
])(
  'with SOURCE_DATE_EPOCH=%s and the date %s it was generated at %s',
  async (epoch, date, generated) => {
    vi.stubEnv('SOURCE_DATE_EPOCH', epoch).stubEnv('TZ', 'Asia/Tokyo')
    onTestFinished(vi.unstubAllEnvs)
    const { svg } = await baker.assemble(fixture('fbf-0.1/frames'), {
      frames: { metadata: { date, title: '<A & B>' } },
    })
    for (const part of [`generatedDate>${generated}`, '<dc:title>&lt;A &amp; B&gt;<'])
      expect(svg).toContain(part)
  },
)

test('a card in a folder applies to it, and a fault in it is placed', async () => {
  expect(
    await assemble({ '1.svg': square('red'), 'card.yaml': 'generation_parameters: {speed: 5}' }),
  ).toMatchObject({ fps: 5 })
  await expect(
    assemble({ '1.svg': square('red'), 'card.yaml': 'generation_parameters:\n  speed: fast' }),
  ).rejects.toMatchObject({ code: 'BAD_CARD', line: 2 })
})

test('the command runs a card and takes the flags of svg2fbf, which win over it', async () => {
  const cwd = createProject({
    'in/1.svg': square('red'),
    'in/2.svg': square('blue'),
    'cards/walk.yaml':
      'metadata: {title: Walk}\ngeneration_parameters: {input_folder: in, output_path: out, filename: w.fbf.svg, speed: 4.0, animation_type: pingpong_once}',
  })
  const expectOutput = async (args, file, parts) => {
    expect(await svgbake(cwd, ['frames', ...args.split(' ')])).toMatchObject({ code: 0 })
    for (const part of parts) expect(readFileSync(join(cwd, file), 'utf8')).toContain(part)
  }
  await expectOutput('cards/walk.yaml -s 2 -p --episode_title One', 'out/w.fbf.svg', [
    'dur="1.5s"',
    'begin="click"',
    'fill="freeze"',
    '<dc:title>Walk<',
    '<fbf:episodeTitle>One<',
  ])
  await expectOutput(
    '--config cards/walk.yaml -i in -o to -f x.fbf.svg -a loop -m 1 -d 28 -b None --episode-number 3 --align-mode top-left --no-browser -q',
    'to/x.fbf.svg',
    ['indefinite', 'frameCount>1<', 'precisionDigits>28<', 'episodeNumber>3<'],
  )
  expect((await svgbake(cwd, ['validate', 'out/w.fbf.svg'])).stdout).toContain('Full')
  expect((await svgbake(cwd, ['frames', 'in', '-o', 'in/1.svg'])).stderr).toContain('would replace')
  await svgbake(cwd, ['frames', 'in', '--init'])
  expect(
    await svgbake(cwd, ['validate', '--strict', '-'], {
      input: readFileSync(join(cwd, 'in/card.yaml')),
    }),
  ).toMatchObject({ code: 0, stdout: '-: valid card\n' })
})
