import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { fixture } from '../../../tests/support/project.ts'
import { validateFbf } from '../src/public.ts'

const good = readFileSync(fixture('fbf-0.1/ball.fbf.svg'), 'utf8')
const OVERLAY = '<g id="OVERLAY_LAYER"/>'
const overlay = (content) => [OVERLAY, `<g id="OVERLAY_LAYER">${content}</g>`]

test.each([
  [1, 'xmlns:xlink', / xmlns:xlink="[^"]*"/, ''],
  [1, 'viewBox', ' viewBox=', ' data-box='],
  [1, 'in this order', OVERLAY, ''],
  [1, 'STAGE_FOREGROUND', '<g id="STAGE_FOREGROUND"/>', ''],
  [1, 'no gaps', /FRAME00003/g, 'FRAME00004'],
  [1, 'then the frames', '</defs>', '<path/></defs>'],
  [1, 'used twice', ...overlay('<g id="FRAME00001"/>')],
  [1, '<set>', ...overlay('<set/>')],
  [1, '<style>', ...overlay('<style/>')],
  [1, '<font>', ...overlay('<font/>')],
  [1, 'no x, y', 'id="PROSKENION"', '$& x="1"'],
  [1, 'must name a frame', 'xlink:href="#FRAME00001"', 'xlink:href="#OVERLAY_LAYER"'],
  [1, 'attributeName', 'attributeName="xlink:href"', 'attributeName="x"'],
  [1, 'two frames', /values="[^"]*"/, 'values="#FRAME00001"'],
  [1, 'which is no frame', ';#FRAME00003', ';#FRAME00009'],
  [1, 'in seconds', 'dur="1s"', 'dur="1000ms"'],
  [1, 'repeatCount', 'indefinite', '2'],
  [1, 'freeze', 'indefinite', '1'],
  [1, 'begin', 'begin="0s"', 'begin="1s"'],
  [1, 'keyTimes', 'begin=', 'keyTimes="0;.1;.2;1" begin='],
  [2, 'fbf:fps needs a value', /fbf:fps/g, 'fbf:rate'],
  [2, 'dc:rights is missing', '<dc:rights/>', ''],
  [2, 'there are 3 frames', 'frameCount>3', 'frameCount>4'],
  [2, 'playbackMode', 'pingpong_loop', 'bounce'],
  [3, 'onload', '<desc', '<desc onload=""'],
  [3, 'only script', '</svg>', '<script>void 0</script></svg>'],
  [3, '<foreignObject>', ...overlay('<foreignObject/>')],
  [3, '<a>', ...overlay('<a/>')],
  [3, 'a.png is outside', ...overlay('<image href="a.png"/>')],
  [3, 'a.svg#b is outside', ...overlay('<path style="fill:url(a.svg#b)"/>')],
  [4, 'Malformed XML', '</svg>', ''],
  [4, 'nbsp', '<desc>', '<desc>&nbsp;'],
])('exit code %i, saying "%s"', (exitCode, message, from, to) => {
  expect(validateFbf(good.replace(from, to))).toMatchObject({
    valid: false,
    exitCode,
    errors: expect.arrayContaining([
      expect.objectContaining({ message: expect.stringContaining(message) }),
    ]),
  })
})

test('a file without metadata is Basic, a mesh may have its polyfill, and warnings count when strict', () => {
  expect(validateFbf(good.replace(/<metadata>.*<\/metadata>/, ''))).toMatchObject({
    exitCode: 0,
    conformance: 'Basic',
  })
  expect(
    validateFbf(
      good
        .replace(...overlay('<meshgradient/>'))
        .replace('</svg>', '<script>/* mesh polyfill */</script></svg>'),
    ).exitCode,
  ).toBe(0)
  expect(
    [false, true].map(
      (strict) => validateFbf(good.replace(...overlay('<use href="#none"/>')), { strict }).exitCode,
    ),
  ).toEqual([0, 1])
})

test.each([
  ['generation_parameters: {backdrop: None, max_frames: null}', 0, []],
  [
    'metadata: {}\ngeneration_parameters:\n  speed: 500',
    1,
    [{ line: 3, column: 10, message: expect.stringContaining('0.1 to 120') }],
  ],
  [
    'generation_parameters: {animation_type: bounce, quiet: perhaps, frames: a.svg}',
    1,
    [{}, {}, {}],
  ],
  ['metadata: [a]', 1, [{ message: expect.stringContaining('keys and values') }]],
  ['metadata:\n\ttitle: [', 2, [{ line: 2 }]],
])('the card %j has exit code %i', (card, exitCode, errors) =>
  expect(validateFbf(card)).toMatchObject({ exitCode, errors }),
)

test('a text is a card by its sections, or when it is said to be', () => {
  expect([validateFbf('a: b').exitCode, validateFbf('a: b', { as: 'card' }).exitCode]).toEqual([
    4, 1,
  ])
  expect(
    [false, true].map((strict) => validateFbf('metadata: {tilte: a}', { strict }).exitCode),
  ).toEqual([0, 1])
})
