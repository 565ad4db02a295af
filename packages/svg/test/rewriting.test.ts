import fc from 'fast-check'
import { expect, it } from 'vitest'
import {
  createDocument,
  createElement,
  createText,
  findElements,
  minifyCss,
  parseDeclarations,
  parseSvg,
  referencesOf,
  renameIds,
  replaceIdSelectors,
  rootOf,
  SVG_NAMESPACE,
  textOf,
  writeSvg,
} from '../src/index.ts'

it('renames ids in nested rules and scopes, and leaves colours alone', () => {
  const css =
    '#fab{fill:#fab;g #fab,[id="fab"]{fill:#fab}}@supports (fill:#fab){@scope (#fab){a{fill:#fab}}}'
  expect(replaceIdSelectors(css, () => '1x')).toBe(
    '#\\31 x{fill:#fab;g #\\31 x,[id="1x"]{fill:#fab}}@supports (fill:#fab){@scope (#\\31 x){a{fill:#fab}}}',
  )
})

it.each([
  ['a :hover , b > c { fill : red ; }', 'a :hover,b > c{fill :red;}'],
  [
    'a{width:calc(1px + 2px);content:"  /* x */ "}',
    'a{width:calc(1px + 2px);content:"  /* x */ "}',
  ],
  ['a{--empty: ;margin:1px/* x */2px}', 'a{--empty: ;margin:1px/**/2px}'],
])('minifies %s', (css, minified) => {
  expect(minifyCss(css)).toBe(minified)
})

it('splits declarations only between them', () => {
  expect(parseDeclarations('FILL: url(data:a;b) ;--Gap:{a;b};/* ; */font:"a;b";junk')).toEqual([
    ['fill', 'url(data:a;b)'],
    ['--Gap', '{a;b}'],
    ['font', '"a;b"'],
  ])
})

it('keeps every kind of reference pointing at a renamed id', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^[a-zé_][\wé.:-]{0,8}$/), (id) => {
      const document =
        parseSvg(`<svg><style>#a{fill:url("#a")}</style><g id="a" fill="url(#a)" aria-owns="a"/><use href="#a"/>
      <set begin="1.5s; a.end+0.5s"/><set attributeName="href" values="#a;#a"/></svg>`)
      renameIds(document, () => id)
      expect(
        findElements(parseSvg(writeSvg(document)))
          .flatMap(referencesOf)
          .map((reference) => reference.id),
      ).toEqual(Array(8).fill(id))
    }),
    { seed: 7 },
  )
})

it('writes any text so that it reads back the same', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'a <>&"\'\t\n\r]é😀') }), (text) => {
      const root = rootOf(
        parseSvg(
          writeSvg(
            createDocument(
              createElement('svg', { xmlns: SVG_NAMESPACE, class: text }, [createText(text)]),
            ),
          ),
        ),
      )
      expect([root.attributes.class, textOf(root)]).toEqual([text, text])
    }),
    { seed: 7 },
  )
})
