import { afterAll, expect, it } from 'vitest'
import { expectSamePicture } from '../../../tests/support/pictures.ts'
import { svg } from '../../../tests/support/project.ts'
import { createBaker } from '../src/index.ts'

const baker = createBaker({ cache: false, configFile: false })
afterAll(() => baker.close())

it("takes an element with its ancestors' transform and paint, and only the definitions that it needs", async () => {
  const sheet = svg(
    '<linearGradient id="wanted"><stop stop-color="teal"/></linearGradient><linearGradient id="spare"/>' +
      '<rect id="tile" width="10" height="20"/><g transform="translate(30 40)" fill="url(#wanted)"><circle r="30"/><use id="part" href="#tile"/></g>',
  )
  const { svg: part, viewBox } = await baker.bake({ svg: sheet }, { id: 'part' })
  expect(viewBox).toEqual({ x: 30, y: 40, width: 10, height: 20 })
  expect(part).not.toContain('spare')
  await expectSamePicture(
    part,
    svg('<rect width="10" height="20" fill="teal"/>', 'viewBox="0 0 10 20"'),
  )
})

it('takes a symbol out of a hidden sprite sheet', async () => {
  const sheet = svg(
    '<symbol id="a" viewBox="-5 -5 24 24"><rect width="8" height="4" fill="red"/></symbol><symbol id="b"><circle r="9"/></symbol>',
    'style="display:none"',
  )
  await expectSamePicture(
    (await baker.bake({ svg: sheet }, { id: 'a' })).svg,
    svg('<rect width="8" height="4" fill="red"/>', 'viewBox="0 0 8 4"'),
  )
})

it('warns where a rule depends on the siblings that go', async () => {
  const { warnings } = await baker.bake(
    { svg: svg('<style>g + rect{fill:red}</style><g/><rect id="r" width="5" height="5"/>') },
    { id: 'r' },
  )
  expect(warnings.map((warning) => warning.code)).toEqual(['POSITIONAL_SELECTOR'])
})

it('suggests the nearest id', async () => {
  await expect(baker.bake({ svg: svg('<g id="star"/>') }, { id: 'stra' })).rejects.toThrow(
    'No element has the id "stra".\n  Did you mean "star"?',
  )
})
