import { expect, test } from 'vitest'
import { findAtRules } from '../src/index.ts'

test.each([
  ['a{b:c}@FONT-FACE{src:url(a;b)}d{}', ['@FONT-FACE{src:url(a;b)}']],
  ['@media print{@font-face{font-family:"a}b"}}', ['@font-face{font-family:"a}b"}']],
  ['/* @font-face{ */a{content:"@import x;"}', []],
  ['@import url("a?w=1;2");@font-face{src:x', ['@import url("a?w=1;2");', '@font-face{src:x']],
])('finds the at-rules of %s', (css, expected) => {
  const rules = findAtRules(css, ['font-face', 'import'])
  expect(rules.map(({ start, end }) => css.slice(start, end))).toEqual(expected)
})
