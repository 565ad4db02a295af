import { expect, it } from 'vitest'
import { parseRequest } from '../../unplugin/src/request.ts'
import { importLineOf } from '../src/import-line.ts'

it.each([
  ['src/arrow-left.svg', {}, `import arrowLeftUrl from '/src/arrow-left.svg'`],
  [
    'new.svg',
    { viewBox: 'crop', padding: 4 },
    `import newUrl from '/new.svg?viewBox=crop&padding=4&url'`,
  ],
  ["2 café's.fbf.svg", {}, `import _2CaféSUrl from '/2 café\\'s.fbf.svg'`],
  ['walk.frames', { frames: { fps: 24 } }, `import walkUrl from '/walk.frames?fps=24&url'`],
  [
    '../node_modules/.pnpm/a@1/node_modules/@set/icons/x.svg',
    {},
    `import xUrl from '@set/icons/x.svg?bake=true&url'`,
  ],
])('imports %s', (name, options, line) => {
  expect(importLineOf(name, options, '/')).toBe(line)
})

it('writes a query that reads back as its options', () => {
  const options = {
    id: 'a&b c',
    elements: ['x', 'y'],
    optimize: false,
    fonts: { fallback: ['Noto Sans', 'Tinos'] },
  }
  expect(parseRequest(/'(.*)'/.exec(importLineOf('a.svg', options, '/'))[1]).options).toEqual(
    options,
  )
})
