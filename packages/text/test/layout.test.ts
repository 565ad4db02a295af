import { test } from 'vitest'
import { drawing, expectOutlined } from './support/drawings.ts'
import { fontFace, fontFile } from './support/fonts.ts'

const CURVE = '<path id="p" d="M10 60Q50 10 90 60" fill="none"/>'

test.each(
  Object.entries({
    'spans, anchors and rotation':
      '<text x="50" y="40" text-anchor="middle" rotate="0 20 0"> AV <tspan dy="9" fill="red">office</tspan> </text>',
    'lists of positions': '<text x="5 30 50" y="30 40" dx="0 0 0 4" dy="0 0 9">Listed</text>',
    'a position inside a cluster': '<text x="5 30 50" y="40">a\u0301b</text>',
    'spacing wider than a letter': '<text x="20" y="50" letter-spacing="-7">WilW</text>',
    'stroked letters that are turned onto each other':
      '<text x="5" y="50" rotate="0 40 80" fill="gold" stroke="red" text-decoration="underline">Wham</text>',
    'baselines and spacing':
      '<text y="30" dominant-baseline="hanging" letter-spacing="2">a<tspan baseline-shift="super">b</tspan></text><text y="80" word-spacing="9" dominant-baseline="central">a b</text>',
    'a set length':
      '<text y="30" textLength="95">Long</text><text y="70" textLength="95" lengthAdjust="spacingAndGlyphs">Wide</text>',
    'a path that is too short': `${CURVE}<text><textPath href="#p">Along a short curve</textPath></text>`,
    'features and case':
      '<text y="25" style="font-kerning:none;font-feature-settings:\'liga\' 0">AV fi</text><text y="55" font-variant="small-caps">Exams</text><text y="85" style="text-transform:uppercase">loud</text>',
    'preserved spaces': '<text y="50" xml:space="preserve">  a\t b</text>',
    'the font shorthand in a sheet':
      '<style>.a{font:italic 30px/2 Own}</style><text class="a" x="5" y="50">Slant</text>',
    'synthetic bold': '<text x="5" y="50" font-weight="bold" font-size="30">Heavy</text>',
    'lines that skip descenders':
      '<text x="5" y="40" text-decoration="underline overline">Typo</text><text x="5" y="80" text-decoration="underline" dominant-baseline="central">Mid</text>',
    'a line in the paint of its group':
      '<g fill="red" text-decoration="line-through"><text y="50" fill="blue">Li<tspan fill="green" text-decoration="underline">ne</tspan></text></g>',
    'a size from use': '<defs><text id="t" y="50">Use</text></defs><use href="#t" font-size="40"/>',
    'percentages in a symbol':
      '<symbol id="s" viewBox="0 0 10 10"><text x="50%" y="50%" font-size="3" text-anchor="middle">Sym</text></symbol><use href="#s"/>',
    'a clip path':
      '<clipPath id="c"><text y="30">Cl<tspan>ip</tspan></text><text y="70" text-decoration="underline">Line</text></clipPath><rect width="99" height="99" clip-path="url(#c)"/>',
    'a mask, a pattern and a marker':
      '<mask id="m"><text y="20" fill="#fff">Mask</text></mask><pattern id="p" width=".5" height="1"><text y="20">Tile</text></pattern><marker id="k" overflow="visible"><text>End</text></marker>' +
      '<rect width="99" height="30" mask="url(#m)"/><rect y="30" width="99" height="30" fill="url(#p)"/><path d="M0 90H40" marker-end="url(#k)"/>',
    'one text on another':
      '<text x="5" y="50.1" fill="red">Text</text><text x="5" y="50.1">Text</text>',
  }),
)('outlines %s', (_, content) => expectOutlined(drawing(content)))

const second = (id, subset) =>
  fontFace('Own', fontFile('tinos')) +
  fontFace('Second', fontFile(id, `${subset}-400-normal.woff2`))

test.each([
  ['Hebrew between Latin', second('arimo', 'hebrew'), '<text x="5" y="50">ab שלום c</text>'],
  [
    'Arabic that joins across colours',
    second('noto-sans-arabic', 'arabic'),
    '<text x="95" y="50" direction="rtl">مر<tspan fill="red">حبً</tspan>ا (لا).</text>',
  ],
  [
    'Devanagari conjuncts',
    second('noto-sans-devanagari', 'devanagari'),
    '<text x="5" y="50">क्षत्रिय किताब</text>',
  ],
  ['combining marks', undefined, '<text x="5" y="50">a\u0301 q\u0323 n\u0308</text>'],
  [
    'Japanese in a column',
    second('m-plus-1p', '119'),
    '<text x="50" y="5" writing-mode="tb" xml:lang="ja" font-size="14" text-decoration="underline">のー。ab</text>',
  ],
])('outlines %s', (_, faces, content) => expectOutlined(drawing(content, faces)))

test('applies the axes of a variable font', () =>
  expectOutlined(
    drawing(
      '<text y="25" font-weight="850">Heavy</text><text y="55" font-stretch="50%">Narrow</text><text y="85" style="font-variation-settings:\'slnt\' -10,\'GRAD\' 150">Slant</text>',
      fontFace(
        'Own',
        fontFile('roboto-flex', 'latin-full-normal.woff2', '@fontsource-variable'),
        'font-weight:100 1000;font-stretch:25% 151%',
      ),
    ),
  ))

test('obeys the descriptors of a @font-face rule', () =>
  expectOutlined(
    drawing(
      '<text y="30" dominant-baseline="text-before-edge">1/2 fi</text>',
      fontFace(
        'Own',
        fontFile('roboto-flex', 'latin-wght-normal.woff2', '@fontsource-variable'),
        'size-adjust:140%;ascent-override:60%;font-feature-settings:"liga" off',
      ),
    ),
  ))
